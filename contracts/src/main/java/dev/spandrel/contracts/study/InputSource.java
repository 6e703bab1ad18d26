package dev.spandrel.contracts.study;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.spandrel.contracts.binding.Checked;
import dev.spandrel.contracts.binding.Default;
import dev.spandrel.contracts.binding.Identified;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Says where some inputs come from. An input that no item names is the user's if it is written, and built in if not.
 *
 * @param basis whose the inputs are
 * @param note the citation, or how the values were found; required for a published source
 * @param inputs each input's path, with the value that is vouched for. The mark lapses when the study holds another
 * @param covers paths whose inputs are marked whatever their values; {@code *} stands for any item
 */
public record InputSource(
        String id,
        @Nullable String name,
        Basis basis,
        @Nullable String note,
        @Default("{}") ObjectNode inputs,
        List<String> covers)
        implements Identified, Checked {

    /** Where two marks name one input, the earlier of these holds. */
    public enum Basis {
        USER,
        PUBLISHED,
        PLACEHOLDER
    }

    @Override
    public void check(Objections objections) {
        if (basis == Basis.PUBLISHED && (note == null || note.isBlank())) {
            objections.add("note", "a published source must be named");
        }
    }
}
