package dev.spandrel.stage;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.dataformat.cbor.databind.CBORMapper;
import dev.spandrel.store.Blob;
import java.io.IOException;
import java.io.UncheckedIOException;

/** Handoffs travel as CBOR, which keeps every double exactly, infinity included. */
final class HandoffCodec {
    private static final ObjectMapper CBOR = CBORMapper.builder()
            .enable(SerializationFeature.ORDER_MAP_ENTRIES_BY_KEYS)
            .build();

    private HandoffCodec() {}

    static Blob write(Object handoff) {
        try {
            return Blob.of(CBOR.writeValueAsBytes(handoff));
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }

    static <H> H read(Blob blob, Class<H> type) {
        try {
            return CBOR.readValue(blob.content(), type);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
