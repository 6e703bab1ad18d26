package dev.spandrel.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import dev.spandrel.contracts.binding.Faults;
import dev.spandrel.formats.FileSource;
import dev.spandrel.formats.FileSource.Content;
import dev.spandrel.formats.document.Documents;
import dev.spandrel.formats.input.DataFile;
import dev.spandrel.formats.input.Format;
import java.io.ByteArrayOutputStream;
import java.nio.file.Path;
import java.util.UUID;
import java.util.stream.Stream;

/** A change and the files that it names, as one upload. */
final class Multipart {
    private final String boundary = UUID.randomUUID().toString();
    private final ByteArrayOutputStream body = new ByteArrayOutputStream();

    private Multipart() {}

    static Multipart ofChange(Path file) {
        Multipart upload = new Multipart();
        Content change = FileSource.content(file);
        upload.add("change", change.name(), change.bytes());
        if (new DataFile(change).format() == Format.DOCUMENT) {
            JsonNode document = Documents.parse(change.name(), change.text(), new Faults());
            Stream.of("file", "nodesFile")
                    .flatMap(key -> document.findValues(key).stream())
                    .filter(JsonNode::isTextual)
                    .map(JsonNode::asText)
                    .distinct()
                    .forEach(path -> upload.add(
                            path, path, FileSource.beside(file).open(path).bytes()));
        }
        upload.body.writeBytes(("--" + upload.boundary + "--\r\n").getBytes(UTF_8));
        return upload;
    }

    String type() {
        return "multipart/form-data; charset=UTF-8; boundary=" + boundary;
    }

    byte[] bytes() {
        return body.toByteArray();
    }

    private void add(String part, String file, byte[] content) {
        String header =
                "--%s\r\nContent-Disposition: form-data; name=\"%s\"; filename=\"%s\"\r\nContent-Type: application/octet-stream\r\n\r\n";
        body.writeBytes(
                header.formatted(boundary, quotable(part), quotable(file)).getBytes(UTF_8));
        body.writeBytes(content);
        body.writeBytes("\r\n".getBytes(UTF_8));
    }

    private static String quotable(String name) {
        return name.replace('\\', '/').replaceAll("[\"\\p{Cc}]", "_");
    }
}
