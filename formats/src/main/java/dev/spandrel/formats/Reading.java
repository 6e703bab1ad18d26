package dev.spandrel.formats;

import dev.spandrel.contracts.binding.Faults;
import dev.spandrel.formats.internal.Import;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** What reading an input has come across so far: faults, which stop it, and warnings and notes, which do not. */
public final class Reading {
    private final Faults faults = new Faults();
    private final List<String> warnings = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();
    private final Set<String> said = new HashSet<>();
    private final List<Import> imports = new ArrayList<>();
    private int attributed;
    private String studyId = "";

    public Faults faults() {
        return faults;
    }

    /** A file that is read twice, for its roads and for its assets, says each thing once. */
    public void warn(String warning) {
        if (said.add(warning)) {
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

    /** Records an import, with the warnings since the one before. */
    public void imported(String section, String file, List<String> ids) {
        imports.add(new Import(section, file, ids, List.copyOf(warnings.subList(attributed, warnings.size()))));
        attributed = warnings.size();
    }

    /** For the command line and the gateway: what was imported since the last call. */
    public List<Import> takeImports() {
        List<Import> taken = List.copyOf(imports);
        imports.clear();
        return taken;
    }

    /** The id that the study's file asks to be loaded under; empty if it gives none. */
    public String studyId() {
        return studyId;
    }

    public void studyId(String id) {
        studyId = id;
    }

    /** How each file was understood. */
    public List<String> notes() {
        return notes;
    }
}
