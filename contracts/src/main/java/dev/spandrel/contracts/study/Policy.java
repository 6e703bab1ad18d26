package dev.spandrel.contracts.study;

import dev.spandrel.contracts.binding.Checked;
import dev.spandrel.contracts.binding.Default;
import dev.spandrel.contracts.binding.Identified;
import dev.spandrel.contracts.binding.Names;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What is closed after an event. The one in force for a threat is the first active one that covers its method. Its
 * rules add up.
 *
 * @param id unique in its list; {@code none} is reserved for closing nothing
 * @param active an inactive policy is assessed for connectivity only
 * @param methods those that it covers; without them, all
 * @param days how long its closures last
 * @param alwaysClose links that close after every event, even at an asset that blocks none
 * @param closeKinds kinds of link that do so
 * @param hops closes links within so many shared nodes of a damaged one, whatever their direction, and counting through
 *     closed ones
 * @param radiusMetres closes links that come within this distance of any part of a damaged one
 * @param crossStreets closes links that share a node with a damaged one, and turn more than 30 degrees from straight on
 * @param closures by link: the links that close when it is damaged
 * @param checkpoints by link: the minutes that are added in each direction after every event
 */
public record Policy(
        String id,
        @Nullable String name,
        @Default("false") boolean active,
        @Nullable List<String> methods,
        @Default("1") double days,
        @Names(Names.Kind.LINK) List<String> alwaysClose,
        List<String> closeKinds,
        @Default("0") int hops,
        @Nullable Double radiusMetres,
        @Default("false") boolean crossStreets,
        @Names(Names.Kind.LINK) Map<String, List<String>> closures,
        @Names(Names.Kind.LINK) Map<String, Double> checkpoints)
        implements Identified, Checked {

    /** The id of the policy that closes nothing, for 0 days. */
    public static final String NONE = "none";

    public boolean covers(String method) {
        return methods == null || methods.contains(method);
    }

    @Override
    public void check(Objections objections) {
        if (id.equals(NONE)) {
            objections.add("id", "none is reserved for the policy that closes nothing");
        }
    }
}
