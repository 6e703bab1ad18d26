package dev.spandrel.gateway.trends;

import dev.spandrel.gateway.Parameters;
import dev.spandrel.gateway.Problem;
import dev.spandrel.gateway.access.Access;
import dev.spandrel.gateway.storage.StudyRow;
import jakarta.transaction.Transactional;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import java.util.Objects;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

@Path("/api/studies/{id}/trends")
@Produces(MediaType.APPLICATION_JSON)
@Transactional
public class TrendResource {
    private static final int MOST_POINTS = 10_000;

    private final Access access;

    TrendResource(Access access) {
        this.access = access;
    }

    @GET
    @Operation(
            summary = "Read the figures of the study, or of one asset, over time",
            description = "Beyond `points` (500), it keeps the first, the last and the largest move of each run.")
    public TrendStore.Trend trend(
            @RestPath String id,
            @RestQuery @Nullable String asset,
            @RestQuery @Nullable String from,
            @RestQuery @Nullable String to,
            @RestQuery @Nullable String points) {
        access.reader(id);
        StudyRow.get(id);
        long most = Parameters.whole("points", points, 500);
        if (most < 3 || most > MOST_POINTS) {
            throw Problem.badRequest("points", "must be from 3 to " + MOST_POINTS);
        }
        String subject = Objects.requireNonNullElse(asset, TrendFigures.STUDY);
        if (!subject.isEmpty()
                && (subject.codePoints().anyMatch(c -> c == 0 || Character.getType(c) == Character.SURROGATE)
                        || TrendStore.latest(id, List.of(subject)).isEmpty())) {
            throw Problem.notFound("There is no trend of that asset. Trends follow the " + TrendFigures.RISKIEST
                    + " assets with the most risk, and those with a condition or a sensor.");
        }
        return TrendStore.read(
                id,
                subject,
                Parameters.time("from", from, Long.MIN_VALUE),
                Parameters.time("to", to, Long.MAX_VALUE),
                most);
    }
}
