package dev.spandrel.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.util.Random;
import org.bson.Document;
import org.bson.types.Binary;
import org.junit.jupiter.api.Test;

class BlobStoreTest {
    /** As the driver gives it back. */
    private static Document stored(Document written) {
        return written.append("data", new Binary(written.get("data", byte[].class)));
    }

    @Test
    void chunksOfAnyLengthComeBackWhole() {
        Random random = new Random(1);
        for (int length : new int[] {0, 1, 70_000, (4 << 20) + 3}) {
            byte[] content = new byte[length];
            for (int i = 0; i < length; i++) {
                content[i] = (byte) random.nextInt(1 + i % 200);
            }
            ByteArrayOutputStream read = new ByteArrayOutputStream();
            BlobStore.documents(Blob.of(content)).forEach(chunk -> read.writeBytes(BlobStore.unpack(stored(chunk))));
            assertThat(read.toByteArray()).isEqualTo(content);
        }
    }

    @Test
    void readsTheFirstReleasesChunks() {
        byte[] content = {'[', '1', ']'};
        assertThat(BlobStore.unpack(stored(new Document("data", Zlib.pack(content, 0, 3)))))
                .isEqualTo(content);
    }
}
