package dev.spandrel.formats;

import dev.spandrel.contracts.binding.Fault;
import dev.spandrel.contracts.binding.InvalidInputException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;

/** Where the files that a study names come from: a folder, or the parts of an upload. */
public interface FileSource {
    /** For a study that comes alone. */
    FileSource NONE = path -> {
        throw new InvalidInputException(Fault.inFile(path, null, "", "was not uploaded with the study"));
    };

    /** A file's content, and the name that faults call it by. */
    record Content(String name, byte[] bytes) {
        public String text() {
            return Text.decode(name, bytes);
        }
    }

    /** Throws {@link InvalidInputException} if there is no such file, or it cannot be read. */
    Content open(String path);

    static Content content(Path file) {
        return new Content(file.toString(), Text.bytes(file));
    }

    static FileSource beside(Path study) {
        return path -> {
            try {
                return content(study.resolveSibling(path.replace('\\', '/')));
            } catch (InvalidPathException e) {
                throw new InvalidInputException(Fault.inFile(path, null, "", "is not a path"));
            }
        };
    }
}
