package dev.spandrel.formats.losses;

import static org.assertj.core.api.Assertions.assertThat;

import dev.spandrel.contracts.binding.Fault;
import dev.spandrel.contracts.binding.InvalidInputException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LossFileTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "1200.5\n\n# a note\n3\n",
                "loss\r\n1.2005e3\r\n3\r\n",
                "\"\",\"When\",\"Paid\"\n\"1\",1980-01-03 01:00:00,1200.5\n\"2\",1980-01-04 01:00:00,3\n",
                "year,claim id,deaths,Total loss\n2001,17,4,\"$1,200.50\"\n2002,18,0,$3\n",
                "Ort;Schaden\nUlm;1.200,5 \u20ac\nKiel;3\n",
                "0\t1200.5\n1\t3\n",
                "Loss report,,\n,,\n,When,Claims\n1,1980-01-03,1200.5\n2,1980-01-04,3\n",
                "Bericht\nStand: Mai\nOrt;Schaden\nUlm;1.200,5\nKiel;3\n",
                "sep=,\nplace,paid\nUlm,1200.5\nKiel,3\n",
                "sep=;\nSchaden\n1200,5\n3\n",
                "claim,paid\n1,1200.5\n2,3\n"
            })
    void findsTheLosses(String text) {
        assertThat(LossFile.read("losses.csv", text, null).losses()).containsExactly(1200.5, 3);
    }

    @Test
    void takesTheColumnThatIsNamedAndCountsItsBlanks() {
        String text = "building,contents\n5,7\n6,\n";
        assertThat(LossFile.read("f", text, "Contents").losses()).containsExactly(7);
        assertThat(LossFile.read("f", text, "2").blanks()).isEqualTo(1);
        assertThat(faults(text, null))
                .containsExactly(
                        "f: has several columns that could be the losses (building, contents); name one with --column");
        assertThat(faults(text, "roof")).containsExactly("f: has no column roof; its columns are building, contents");
    }

    @Test
    void reportsEachBadRowWithItsLine() {
        assertThat(faults("loss\n5\n\nNaN\n-2\n1,200\n1e999\n", null))
                .containsExactly(
                        "f:4: loss: must be a number, 0 or more, not \"NaN\"",
                        "f:5: loss: must be a number, 0 or more, not \"-2\"",
                        "f:6: has more cells than the first line",
                        "f:7: loss: must be a number, 0 or more, not \"1e999\"");
        assertThat(faults("Report\nplace,loss\nUlm,NaN\nKiel,5\n", null))
                .containsExactly("f:3: loss: must be a number, 0 or more, not \"NaN\"");
        assertThat(faults("loss\n5\n\"6\n", null))
                .containsExactly("f:3: a quoted cell is not closed properly; a quote inside one is written twice");
        for (String empty : List.of("", "loss\n", ",,\n")) {
            assertThat(faults(empty, null)).containsExactly("f: holds no losses");
        }
    }

    private static List<String> faults(String text, @Nullable String column) {
        try {
            LossFile.read("f", text, column);
            return List.of();
        } catch (InvalidInputException e) {
            return e.faults().stream().map(Fault::describe).toList();
        }
    }
}
