package dev.spandrel.gateway.intake;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.spandrel.contracts.binding.InvalidInputException;
import dev.spandrel.formats.FileSource.Content;
import dev.spandrel.formats.input.DataFile;
import dev.spandrel.formats.input.Format;
import dev.spandrel.formats.input.Xml;
import dev.spandrel.gateway.Chores;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamReader;

/** Fetches a feed: one document, or an Atom or RSS index of documents on the same server. It follows no redirect. */
final class FeedReader {
    private static final int MOST_BYTES = 32 << 20;
    private static final int MOST_ENTRIES = 500;
    private static final int SECONDS = 30;
    private static final Pattern INDEX = Pattern.compile("<(\\w+:)?(feed|rss)[\\s>]");

    private final HttpClient http =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    /** Hands over each document in turn. One that fails is a warning, and the others are still read. */
    void read(URI feed, Consumer<Content> take, List<String> warnings) {
        Content first = fetch(feed);
        if (!INDEX.matcher(new String(first.bytes(), 0, Math.min(first.bytes().length, 2000), UTF_8))
                .find()) {
            take.accept(checked(first));
            return;
        }
        List<String> links = links(first);
        if (links.size() > MOST_ENTRIES) {
            warnings.add("only the first " + MOST_ENTRIES + " of its " + links.size() + " entries are read");
        }
        for (String link : links.stream().limit(MOST_ENTRIES).toList()) {
            try {
                URI address = feed.resolve(link);
                if (!Objects.equals(address.getScheme(), feed.getScheme())
                        || !Objects.equals(address.getAuthority(), feed.getAuthority())) {
                    throw new IllegalArgumentException("an entry on another server was not fetched");
                }
                take.accept(checked(fetch(address)));
            } catch (InvalidInputException | IllegalArgumentException | UncheckedIOException e) {
                warnings.add(String.valueOf(e.getMessage()));
            }
        }
    }

    /** A feed must not be able to make just any change. */
    private static Content checked(Content content) {
        DataFile file = new DataFile(content);
        if (file.format() != Format.CAP && file.format() != Format.WZDX) {
            throw file.refusal("is neither a CAP alert nor a WZDx feed");
        }
        return content;
    }

    /** Of each entry's links, the one that is marked as CAP, or else the first. */
    private static List<String> links(Content index) {
        List<String> links = new ArrayList<>();
        Xml.read(new DataFile(index), new Xml.Visitor() {
            private final Deque<String> ofEntry = new ArrayDeque<>();
            private final StringBuilder text = new StringBuilder();

            @Override
            public void start(XMLStreamReader element, int line) {
                text.setLength(0);
                String href = element.getAttributeValue(null, "href");
                if (isEntry(element.getLocalName())) {
                    ofEntry.clear();
                } else if (href != null
                        && String.valueOf(element.getAttributeValue(null, "type"))
                                .contains("cap")) {
                    ofEntry.addFirst(href);
                } else if (href != null) {
                    ofEntry.addLast(href);
                }
            }

            @Override
            public void text(XMLStreamReader characters) {
                text.append(characters.getText());
            }

            @Override
            public void end(String name, int line) {
                if (name.equals("link") && !text.toString().isBlank()) {
                    ofEntry.addLast(text.toString().strip());
                } else if (isEntry(name)) {
                    links.add(ofEntry.isEmpty() ? "" : ofEntry.getFirst());
                }
            }
        });
        return links;
    }

    private static boolean isEntry(String element) {
        return element.equals("entry") || element.equals("item");
    }

    private Content fetch(URI address) {
        // The query may hold a key, and this name is shown to the study's readers.
        String name = address.getHost() + address.getPath();
        HttpRequest request = HttpRequest.newBuilder(address)
                .header("User-Agent", "Spandrel")
                .timeout(Duration.ofSeconds(SECONDS))
                .build();
        try {
            HttpResponse<InputStream> response = http.send(request, HttpResponse.BodyHandlers.ofInputStream());
            try (InputStream body = response.body()) {
                // The request's timeout ends with the headers.
                CompletableFuture.delayedExecutor(SECONDS, TimeUnit.SECONDS)
                        .execute(() -> Chores.attempt("closing a feed", () -> close(body)));
                if (response.statusCode() != 200) {
                    throw new IOException("it answered " + response.statusCode());
                }
                byte[] bytes = body.readNBytes(MOST_BYTES + 1);
                if (bytes.length > MOST_BYTES) {
                    throw new IOException("it is larger than " + (MOST_BYTES >> 20) + " MB");
                }
                return new Content(name, bytes);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(
                    name + ": " + Objects.requireNonNullElse(e.getMessage(), "no connection"), e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException("the gateway is stopping", e);
        }
    }

    private static void close(InputStream body) {
        try {
            body.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
