package dev.spandrel.contracts;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class MemoTest {
    @Test
    void forgetsOnlyWhatWasNotUsedAgain() {
        Memo<String, String> memo = Memo.ofSize(10);
        memo.put("earlier", "kept");
        long old = Memo.tick();
        memo.put("shared", "kept");
        memo.put("superseded", "dropped");
        Memo.tick();
        assertThat(memo.get("shared", () -> "computed again")).isEqualTo("kept");

        Memo.forgetLastUsedAt(reading -> reading == old);

        assertThat(Stream.of("earlier", "shared", "superseded").map(memo::find)).containsExactly("kept", "kept", null);
    }
}
