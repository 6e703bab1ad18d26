package dev.spandrel.gateway.api;

import dev.spandrel.contracts.study.Section;
import dev.spandrel.contracts.study.Study;
import dev.spandrel.gateway.access.Access;
import dev.spandrel.gateway.api.InputItems.InputItem;
import dev.spandrel.gateway.results.Results;
import io.smallrye.common.annotation.Blocking;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletionStage;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** Lets a client page through a long list of inputs, and see what an asset inherits without merging anything itself. */
@Path("/api/studies")
@Produces(MediaType.APPLICATION_JSON)
@Blocking
public class InputItemsResource {
    private final Access access;
    private final Results results;

    InputItemsResource(Access access, Results results) {
        this.access = access;
        this.results = results;
    }

    /** Which items a request wants, and which of their keys. */
    public static class Wanted {
        @RestQuery
        @Nullable
        String item;

        @RestQuery
        @Nullable
        String search;

        @RestQuery
        @Nullable
        String sort;

        @RestQuery
        @Nullable
        String keys;

        @RestQuery
        @Nullable
        String offset;

        @RestQuery
        @Nullable
        String limit;
    }

    /**
     * @param total of all that match, on every page
     * @param marks if one item was asked for, its values that are not the user's, by their path in it
     */
    record InputPage(int total, List<InputItem> items, Map<String, InputItems.InputMark> marks) {}

    @GET
    @Path("{id}/inputs/{list}")
    @Operation(summary = "The links, or the items of a list such as assets, as written and with what they inherit")
    public CompletionStage<InputPage> items(
            @RestPath String id, @RestPath String list, @BeanParam ReadOptions options, @BeanParam Wanted wanted) {
        access.reader(id);
        return results.read(id, options.wanted(), options.limit(), result -> page(results.study(result), list, wanted));
    }

    static InputPage page(Study study, String list, Wanted wanted) {
        Stream<InputItem> items = InputItems.of(study, list).stream();
        if (wanted.item != null) {
            String id = list.equals(Section.ASSETS.key()) ? study.ownId(wanted.item) : wanted.item;
            items = items.filter(item -> item.id().equals(id));
        }
        List<InputItem> matching =
                (wanted.search == null ? items : items.filter(InputItems.containing(wanted.search))).toList();
        List<String> keys = wanted.keys == null ? List.of() : List.of(wanted.keys.split(",", -1));
        return new InputPage(
                matching.size(),
                (wanted.sort == null ? matching : InputItems.sorted(matching, wanted.sort))
                        .stream()
                                .skip(Numbers.orElse("offset", wanted.offset, 0))
                                .limit(Numbers.orElse("limit", wanted.limit, Long.MAX_VALUE))
                                .map(item -> keys.isEmpty() ? item : item.only(keys))
                                .toList(),
                wanted.item == null || matching.isEmpty() ? Map.of() : InputItems.marks(study, list, matching.get(0)));
    }
}
