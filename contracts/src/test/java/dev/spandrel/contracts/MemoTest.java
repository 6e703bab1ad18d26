package dev.spandrel.contracts;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;

class MemoTest {
    @Test
    void aFullMemoDropsWhatWasUsedLongestAgoHoweverOften() {
        Random random = new Random(1);
        Memo<Integer, String> memo = Memo.ofSize(50);
        Map<Integer, String> plain = new LinkedHashMap<>(64, 0.75f, true);
        for (int step = 0; step < 20_000; step++) {
            int key = step / 20 + random.nextInt(1 + random.nextInt(120));
            String fresh = "made at " + step;
            String expected = plain.computeIfAbsent(key, absent -> fresh);
            if (plain.size() > 50) {
                plain.remove(plain.keySet().iterator().next());
            }
            assertThat(memo.get(key, () -> fresh)).isEqualTo(expected);
        }
    }
}
