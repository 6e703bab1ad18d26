package dev.spandrel.gateway.readings;

import dev.spandrel.contracts.binding.InvalidInputException;
import dev.spandrel.contracts.binding.Scalars;
import dev.spandrel.contracts.readings.SensorReading;
import dev.spandrel.contracts.study.Sensor;
import dev.spandrel.formats.FileSource;
import dev.spandrel.formats.Text;
import dev.spandrel.gateway.Database;
import dev.spandrel.gateway.Problem;
import dev.spandrel.gateway.access.Access;
import io.smallrye.common.annotation.Blocking;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jboss.resteasy.reactive.RestResponse;
import org.jspecify.annotations.Nullable;

@Path("/api/studies")
@Produces(MediaType.APPLICATION_JSON)
@Blocking
public class ReadingResource {
    private static final int MOST_POINTS = 10_000;
    private static final Duration USUAL_SPAN = Duration.ofDays(7);

    private final Access access;
    private final ReadingIntake intake;

    ReadingResource(Access access, ReadingIntake intake) {
        this.access = access;
        this.intake = intake;
    }

    /** A sensor's latest reading. */
    record Latest(String sensor, String time, double value) {}

    /** A sensor's readings over a time, thinned for a chart. */
    record Series(
            String sensor,
            @Nullable String unit,
            List<Sensor.Limit> limits,
            long count,
            List<ReadingStore.Point> points) {}

    @POST
    @Path("{id}/readings")
    @Operation(
            summary = "Send readings: a table, JSON, a USGS answer or Campbell TOA5",
            description =
                    "202 `{accepted, rejected, faults, warnings, notes, revision}`; refused like a faulty change if all are rejected.")
    @APIResponse(responseCode = "202", description = "Those that were accepted are durable")
    public RestResponse<ReadingIntake.Receipt> send(@RestPath String id, byte[] body) {
        access.senderOfReadings(id);
        if (body != null && body.length > Text.MAX_BYTES) {
            throw new Problem(413, "Too large", "The readings are larger than " + (Text.MAX_BYTES >> 20) + " MB.");
        }
        ReadingIntake.Receipt receipt =
                intake.take(id, new FileSource.Content("readings", body == null ? new byte[0] : body));
        if (receipt.accepted() == 0 && receipt.rejected() > 0) {
            throw new InvalidInputException(receipt.faults());
        }
        return RestResponse.accepted(receipt);
    }

    @GET
    @Path("{id}/readings/latest")
    @Operation(summary = "The latest reading of each sensor that has one")
    public List<Latest> latest(@RestPath String id) {
        access.reader(id);
        List<String> sensors =
                intake.current(id).study().sensors().stream().map(Sensor::id).toList();
        return Database.call(() -> ReadingStore.latest(id, sensors)).values().stream()
                .map(reading -> new Latest(reading.sensor(), reading.time().toString(), reading.value()))
                .toList();
    }

    @GET
    @Path("{id}/readings")
    @Operation(
            summary = "One sensor's readings, with the mean, least and greatest of each stretch of time",
            description =
                    "By default 500 points, of the 7 days up to the latest reading. A point has the `time` of its last reading.")
    public Series series(
            @RestPath String id,
            @RestQuery @Nullable String sensor,
            @RestQuery @Nullable String from,
            @RestQuery @Nullable String to,
            @RestQuery @Nullable String points) {
        access.reader(id);
        if (sensor == null) {
            throw Problem.badRequest("sensor", "name a sensor");
        }
        Sensor found = intake.current(id).study().sensor(sensor);
        if (found == null) {
            throw Problem.notFound("The study has no such sensor.");
        }
        int most = points == null ? 500 : points.matches("\\d{1,5}") ? Integer.parseInt(points) : 0;
        if (most < 1 || most > MOST_POINTS) {
            throw Problem.badRequest("points", "must be from 1 to " + MOST_POINTS);
        }
        List<ReadingStore.Point> drawn = Database.call(() -> {
            SensorReading latest = ReadingStore.latest(id, List.of(sensor)).get(sensor);
            long last = latest == null ? 0 : latest.time().toEpochMilli();
            long end = to == null ? last : Math.min(last, millis("to", to));
            long start = ReadingStore.firstFrom(
                    id, sensor, from == null ? end - USUAL_SPAN.toMillis() : millis("from", from));
            return start > end ? List.of() : ReadingStore.points(id, sensor, start, end, most);
        });
        return new Series(
                sensor,
                found.unit(),
                found.limits(),
                drawn.stream().mapToLong(ReadingStore.Point::count).sum(),
                drawn);
    }

    private static long millis(String name, String text) {
        Instant time = text.length() < 40 && text.matches("\\d{4}-.*") ? Scalars.parseTime(text) : null;
        if (time == null) {
            throw Problem.badRequest(name, "must be a date, or a time such as 2027-03-01T08:00:00Z");
        }
        return time.toEpochMilli();
    }
}
