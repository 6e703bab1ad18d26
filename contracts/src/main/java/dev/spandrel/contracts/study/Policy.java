package dev.spandrel.contracts.study;

import dev.spandrel.contracts.binding.Checked;
import dev.spandrel.contracts.binding.Default;
import dev.spandrel.contracts.binding.Identified;
import dev.spandrel.contracts.binding.Names;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What is closed after an event. */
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
