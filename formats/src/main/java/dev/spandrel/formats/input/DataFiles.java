package dev.spandrel.formats.input;

import dev.spandrel.contracts.binding.Fault;
import dev.spandrel.contracts.binding.InvalidInputException;
import dev.spandrel.formats.FileSource;
import dev.spandrel.formats.FileSource.Content;
import dev.spandrel.formats.Text;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** The files of one study. Each is opened once, and all together keep to the limits. */
public final class DataFiles {
    public static final int MAX_FILES = 1000;

    private final FileSource source;
    private final Map<String, DataFile> opened = new HashMap<>();
    private int asked;
    private long bytes;

    public DataFiles(FileSource source) {
        this.source = source;
    }

    /** Throws {@link InvalidInputException} if there is no such file, or it is one too many. */
    public DataFile open(String path) {
        if (++asked > MAX_FILES || bytes > Text.MAX_BYTES) {
            throw new InvalidInputException(Fault.inFile(
                    path, null, "", "a study names at most " + MAX_FILES + " files, of " + (Text.MAX_BYTES >> 20) + " MB in all"));
        }
        DataFile file = opened.get(path);
        if (file == null) {
            Content content = source.open(path);
            file = new DataFile(content);
            opened.put(path, file);
        }
        // A file counts each time that it is named, at the size at which it is held.
        bytes += file.format().isOsm() ? 0 : file.bytes().length;
        return file;
    }

    /** For a file that need not be there. */
    public Optional<DataFile> find(String path) {
        try {
            opened.computeIfAbsent(path, key -> new DataFile(source.open(key)));
        } catch (InvalidInputException absent) {
            return Optional.empty();
        }
        return Optional.of(open(path));
    }

    /** Starts the count anew, for another reading of the same study. */
    public DataFiles again() {
        asked = 0;
        bytes = 0;
        return this;
    }
}
