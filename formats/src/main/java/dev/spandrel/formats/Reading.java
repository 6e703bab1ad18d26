package dev.spandrel.formats;

import dev.spandrel.contracts.binding.Faults;
import java.util.ArrayList;
import java.util.List;

/** What reading an input has come across so far: faults, which stop it, and warnings and notes, which do not. */
public final class Reading {
    private final Faults faults = new Faults();
    private final List<String> warnings = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();

    public Faults faults() {
        return faults;
    }

    /** A file that is read twice, for its roads and for its assets, says each thing once. */
    public void warn(String warning) {
        if (!warnings.contains(warning)) {
            warnings.add(warning);
        }
    }

    public void note(String note) {
        if (!notes.contains(note)) {
            notes.add(note);
        }
    }

    /** What was left out of a file, or looks wrong in it. */
    public List<String> warnings() {
        return warnings;
    }

    /** How each file was understood. */
    public List<String> notes() {
        return notes;
    }
}
