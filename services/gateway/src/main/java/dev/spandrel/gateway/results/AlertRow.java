package dev.spandrel.gateway.results;

import dev.spandrel.contracts.Json;
import dev.spandrel.contracts.events.Alert;
import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;

/** An alert that was raised. Alerts stay with the study's history. */
@Entity(name = "alert")
public class AlertRow extends PanacheEntityBase {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    public Long id;

    public String study;
    public long revision;
    public String dataJson;

    public static void add(Alert alert) {
        AlertRow row = new AlertRow();
        row.study = alert.study();
        row.revision = alert.revision();
        row.dataJson = Json.write(alert);
        row.persist();
    }

    public Alert alert() {
        return Json.read(dataJson, Alert.class);
    }
}
