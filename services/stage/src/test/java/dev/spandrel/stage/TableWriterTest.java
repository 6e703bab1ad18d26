package dev.spandrel.stage;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ArrayNode;
import dev.spandrel.contracts.Json;
import dev.spandrel.contracts.events.Revision;
import dev.spandrel.contracts.results.ConsequenceTables;
import dev.spandrel.contracts.results.ConsequenceTables.LinkDetour;
import dev.spandrel.store.Blob;
import dev.spandrel.store.PackedRows;
import dev.spandrel.store.TableChunks;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class TableWriterTest {
    private final Map<String, Blob> stored = new HashMap<>();
    private final TableWriter writer = new TableWriter(ConsequenceTables.LINKS);

    @Test
    void aRowThatIsChangedAddedOrRemovedMovesAtMostTwoChunksAndTheTableReadsBackWhole() {
        Random random = new Random(1);
        List<LinkDetour> rows = new ArrayList<>();
        IntStream.range(0, 10_000)
                .forEach(link -> rows.add(new LinkDetour(
                        "l" + link, link % 50 == 0 ? Double.POSITIVE_INFINITY : (random.nextInt(100) - 50) / -7.0)));
        assertThat(write(rows)).isGreaterThan(5);
        for (int step = 0; step < 12; step++) {
            int at = random.nextInt(rows.size());
            switch (step % 3) {
                case 0 -> rows.set(at, new LinkDetour(rows.get(at).link(), -1));
                case 1 -> rows.add(at, new LinkDetour("new" + step, 1));
                default -> rows.remove(at);
            }
            // The list of the chunks is new too.
            assertThat(write(rows)).isBetween(2, 3);
        }
        stored.clear();
        assertThat(write(rows)).isGreaterThan(5);
    }

    private int write(List<LinkDetour> rows) {
        List<Blob> fresh = new ArrayList<>();
        String hash = writer.write(List.copyOf(rows), stored::containsKey, fresh::add);
        fresh.forEach(blob -> stored.put(blob.hash(), blob));
        ArrayNode read = Json.array();
        TableChunks.of(new Revision.TableReference(hash, rows.size()), stored::get)
                .forEach(chunk -> read.addAll(PackedRows.read(stored.get(chunk))));
        assertThat(read).isEqualTo(Json.tree(rows));
        return fresh.size();
    }
}
