package dev.spandrel.gateway.trends;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import dev.spandrel.contracts.Json;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class TrendFiguresTest {
    @Test
    void aLargeStudyIsFollowedByItsRiskiestAndItsMonitoredAssets() {
        ArrayNode risks = Json.array();
        IntStream.range(0, 39_000)
                .forEach(i ->
                        risks.addObject().put("asset", "a" + i).put("total", i).putNull("robustness"));
        JsonNode conditions = Json.parse("[{\"asset\": \"a7\", \"strength\": 0.9}]");
        Map<String, Map<String, Double>> figures = TrendFigures.of(table -> Map.of(
                        "assetRisk",
                        risks,
                        "condition",
                        conditions,
                        "riskBasis",
                        Json.parse("[{\"placeholderShare\": 0.4}]"))
                .getOrDefault(table, Json.array()));
        assertThat(figures)
                .hasSize(TrendFigures.RISKIEST + 2)
                .containsKeys("", "a38000")
                .doesNotContainKey("a37999");
        assertThat(figures.get("")).isEqualTo(Map.of("placeholderShare", 0.4));
        assertThat(figures.get("a7")).isEqualTo(Map.of("total", 7.0, "strength", 0.9));
    }

    @Test
    void aMoveIsTheLargestRelativeChange() {
        assertThat(TrendFigures.move(Map.of("a", 100.0, "b", 0.0), Map.of("a", 100.0, "b", 0.0)))
                .isZero();
        assertThat(TrendFigures.move(Map.of("a", 100.0, "b", 1e-9), Map.of("a", 101.0, "b", 2e-9)))
                .isEqualTo(0.5);
        assertThat(TrendFigures.move(Map.of("a", 1.0), Map.of("a", 1.0, "b", 0.0)))
                .isEqualTo(1);
    }
}
