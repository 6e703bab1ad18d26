package dev.spandrel.contracts.binding;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.spandrel.contracts.Json;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BinderTest {
    enum Deck {
        STEEL_PLATE,
        CONCRETE
    }

    record Span(
            String id,
            @Default("10") @Bounded(Bounds.POSITIVE) double metres,
            @Default("1") int lanes,
            @Default("\"concrete\"") Deck deck,
            @Nullable Instant built,
            @Names(Names.Kind.LINK) List<String> links,
            @Bounded(Bounds.SHARE) Map<String, Double> shares)
            implements Identified, Checked {
        @Override
        public void check(Objections objections) {
            if (!(metres >= lanes)) {
                objections.add("metres", "is too short");
            }
        }
    }

    private final Faults faults = new Faults();
    private final Binder binder = new Binder(faults, Map.of());

    private List<Span> bind(String json) {
        return binder.bindAll(Place.section("spans", Json.parse(json.replace('\'', '"'))), Span.class);
    }

    private List<String> described() {
        return faults.list().stream().map(Fault::describe).toList();
    }

    @Test
    void fillsInDefaultsAndReadsEveryKindOfValue() {
        assertThat(
                        bind(
                                "[{'id': 27}, {'id': 1.10, 'lanes': 2.0, 'deck': 'steel-plate', 'built': '2027-03-01', 'shares': {'a': 1}}]"))
                .containsExactly(
                        new Span("27", 10, 1, Deck.CONCRETE, null, List.of(), Map.of()),
                        new Span(
                                "1.10",
                                10,
                                2,
                                Deck.STEEL_PLATE,
                                Instant.parse("2027-03-01T00:00:00Z"),
                                List.of(),
                                Map.of("a", 1.0)));
        assertThat(described()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            'metres': 0                     | metres: must be above 0, not 0
            'metres': '12'                  | metres: must be a number, not "12"
            'metres': 1e999                 | metres: must be a finite number, not Infinity
            'metres': 1, 'lanes': 2         | metres: is too short
            'lanes': 1.5                    | lanes: must be a whole number, not 1.5
            'lanes': 1e10                   | lanes: must be at most 1000000000, not 1E+10
            'deck': 'wood'                  | deck: must be one of steel-plate, concrete, not "wood"
            'links': 'a'                    | links: must be a list, not "a"
            'links': [{}]                   | links[0]: must be text, not an object
            'shares': {'a': 35}             | shares.a: must be from 0 to 1, not 35; for 35% write 0.35
            'meters': 3                     | meters: unknown key; did you mean metres?
            'built': '2027-03-01T08:00:00'  | built: must be a date, or a time with its offset
            """)
    void namesTheFieldAndSaysItOnce(String field, String fault) {
        bind("[{'id': 'a', " + field + "}]");
        assertThat(described()).singleElement().asString().startsWith("spans[a]." + fault);
    }

    @Test
    void refusesIdsThatAreMissingEmptyRepeatedOrUnprintable() {
        bind("[{}, {'id': ' '}, {'id': 7}, {'id': '7'}, {'id': 'a\\nb'}, {'id': '" + "x".repeat(201) + "'}]");
        assertThat(faults.list())
                .extracting(Fault::pointer, Fault::message)
                .containsExactly(
                        tuple("/spans/0/id", "is missing; it must be text"),
                        tuple("/spans/1/id", "an id cannot be empty"),
                        tuple("/spans/3/id", "duplicate id 7"),
                        tuple("/spans/4/id", "an id cannot hold a control character"),
                        tuple("/spans/5/id", "an id has at most 200 characters"));
    }

    @Test
    void collectsTheIdsThatMustExistElsewhere() {
        bind("[{'id': 'a', 'links': [1, 'b']}, {'id': 'c', 'links': ['1']}]");
        assertThat(binder.references().get(new Binder.Reference(Names.Kind.LINK, "1")))
                .extracting(Place::pointer)
                .containsExactly("/spans/0/links/0", "/spans/1/links/0");
    }

    @Test
    void escapesPointers() {
        bind("[{'id': 'a', 'shares': {'x/y~z': 2}}]");
        assertThat(faults.list().get(0).pointer()).isEqualTo("/spans/0/shares/x~1y~0z");
    }

    @Test
    void stopsListingAtTheLimitAndSaysSo() {
        bind(IntStream.range(0, 500)
                .mapToObj(i -> "{'id': " + i + ", 'lanes': -1}")
                .collect(Collectors.joining(",", "[", "]")));
        assertThat(described()).hasSize(Faults.LIMIT + 1).last().asString().startsWith("more faults follow");
    }
}
