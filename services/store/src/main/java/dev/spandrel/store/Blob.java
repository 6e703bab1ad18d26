package dev.spandrel.store;

import com.fasterxml.jackson.core.JsonProcessingException;
import dev.spandrel.contracts.Json;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;

/** Immutable content under its SHA-256 hash. */
public record Blob(String hash, byte[] content) {
    public static Blob of(byte[] content) {
        return new Blob(hash(content), content);
    }

    public static Blob json(Object value) {
        try {
            return of(Json.MAPPER.writeValueAsBytes(value));
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static String hash(byte[] content) {
        try {
            return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(content));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }

    public <T> T read(Class<T> type) {
        try {
            return Json.MAPPER.readValue(content, type);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
