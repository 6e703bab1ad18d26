package dev.spandrel.formats.report;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;

/** The safety verdicts in words. One that rests on a placeholder is withheld by the engines, and is never given here. */
record Verdicts(ReportData data) {
    private static final String NOT_JUDGED = "not judged";

    static String life(JsonNode acceptance) {
        return acceptance.path("lifeSafety").asText("–").replace('-', ' ');
    }

    static String target(JsonNode acceptance) {
        return acceptance.path("targetWithheld").asBoolean()
                ? NOT_JUDGED
                : Numerals.written(acceptance.path("meetsTarget"));
    }

    static boolean isUnacceptable(JsonNode acceptance) {
        return life(acceptance).equals("unacceptable");
    }

    static boolean missesTarget(JsonNode acceptance) {
        return target(acceptance).equals("no");
    }

    private static boolean isWithheld(JsonNode acceptance) {
        return life(acceptance).equals(NOT_JUDGED) || target(acceptance).equals(NOT_JUDGED);
    }

    /** A few sentences on the whole study. */
    String summary() {
        long all = data.rows("acceptance").count();
        long withheld = data.rows("acceptance").filter(Verdicts::isWithheld).count();
        long unacceptable =
                data.rows("acceptance").filter(Verdicts::isUnacceptable).count();
        long missing = data.rows("acceptance").filter(Verdicts::missesTarget).count();
        List<String> sentences = new ArrayList<>();
        boolean countsDeaths = unacceptable > 0
                || data.rows("assetRisk")
                        .anyMatch(row -> row.path("individualRisk").asDouble()
                                        + row.path("fatalities").asDouble()
                                > 0);
        if (all > 0 && !countsDeaths) {
            sentences.add("The study counts no deaths, so it says nothing of the risk to life.");
        }
        if (withheld > 0) {
            sentences.add("Not judged for %s of %s, as the verdict would rest on placeholders."
                    .formatted(Numerals.written((double) withheld), Numerals.count(all, "asset")));
        }
        String others = withheld > 0 ? "judged asset" : "asset";
        if (countsDeaths && (withheld < all || unacceptable > 0)) {
            sentences.add(
                    unacceptable > 0
                            ? "The risk to life is unacceptable at " + Numerals.count(unacceptable, "asset") + "."
                            : "No " + others + " has an unacceptable risk to life.");
        }
        if (missing > 0) {
            sentences.add("Collapse is likelier than its target at " + Numerals.count(missing, "asset") + ".");
        }
        JsonNode society = data.singleRow("societalAcceptance");
        if (society.path("withheld").asBoolean()) {
            sentences.add("The risk of many deaths at once is not judged.");
        } else if (countsDeaths && society.has("meetsLimit")) {
            sentences.add(
                    society.path("meetsLimit").asBoolean()
                            ? "The risk of many deaths at once is within its limit."
                            : "The risk of many deaths at once is %s times its limit."
                                    .formatted(Numerals.rounded(
                                            society.path("ratio").asDouble(),
                                            society.path("ratio").asDouble() < 1.1 ? 3 : 2)));
        }
        return String.join(" ", sentences);
    }
}
