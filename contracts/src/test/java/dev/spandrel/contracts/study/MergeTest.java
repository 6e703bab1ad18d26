package dev.spandrel.contracts.study;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.spandrel.contracts.Json;
import dev.spandrel.contracts.binding.Fault;
import dev.spandrel.contracts.binding.Faults;
import dev.spandrel.contracts.binding.Place;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MergeTest {
    private static JsonNode json(String text) {
        return Json.parse(text.replace('\'', '"').replaceAll("(\\w+):", "\"$1\":"));
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            objects merge by key    | {a: {b: 1, c: 2}}                        | {a: {c: 3, d: 4}}                    | {a: {b: 1, c: 3, d: 4}}
            null removes            | {a: 1, b: 2}                             | {a: null}                            | {b: 2}
            a new item has no nulls | {}                                       | {l: [{id: 1, a: null}]}              | {l: [{id: 1}]}
            lists merge by id       | {l: [{id: 1, a: 1, b: 1}, {id: 2}]}      | {l: [{id: 3}, {id: 1, a: 2}]}        | {l: [{id: 1, a: 2, b: 1}, {id: 2}, {id: 3}]}
            27 and '27' are one id  | {l: [{id: 27, a: 1}]}                    | {l: [{id: '27', b: 2}]}              | {l: [{id: '27', a: 1, b: 2}]}
            remove deletes          | {l: [{id: 1}, {id: 2}]}                  | {l: [{id: 1, remove: true}]}         | {l: [{id: 2}]}
            other lists replace     | {l: [1, 2], m: [{by: 1}]}                | {l: [3], m: [{level: 2}]}            | {l: [3], m: [{level: 2}]}
            an empty list replaces  | {l: [{id: 1}]}                           | {l: []}                              | {l: []}
            distributions are whole | {f: {dist: 'normal', mean: 1, sd: 1}}    | {f: {dist: 'exponential', mean: 2}}  | {f: {dist: 'exponential', mean: 2}}
            so is a part of one     | {f: {dist: 'normal', mean: 1, sd: 1}}    | {f: {mean: 2}}                       | {f: {mean: 2}}
            areas are whole         | {area: {lon: 1, lat: 2}}                 | {area: {x: 1, y: 2}}                 | {area: {x: 1, y: 2}}
            a change is kept as is  | {change: {a: 1}}                         | {change: {b: null, l: [{id: 1, remove: true}]}} | {change: {b: null, l: [{id: 1, remove: true}]}}
            alternatives displace   | {collapse: {probability: 1, cost: 2}}    | {collapse: {limitState: 'g'}}        | {collapse: {cost: 2, limitState: 'g'}}
            members go by behaviour | {m: [{behaviour: 'brittle', count: 2}]}  | {m: [{id: 'brittle', lost: 1}]}      | {m: [{behaviour: 'brittle', count: 2, id: 'brittle', lost: 1}]}
            """)
    void merges(String rule, String base, String change, String merged) {
        JsonNode before = json(base);
        JsonNode given = json(change);
        Faults faults = new Faults();
        assertThat(Merge.apply(before, Place.root(given), faults)).isEqualTo(json(merged));
        assertThat(faults.list()).isEmpty();
        assertThat(List.of(before, given)).as("neither is modified").containsExactly(json(base), json(change));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {id: 'flod', remove: true}        | l[flod].id: there is no flod to remove; did you mean flood?
            {id: 'flood', remove: false}      | l[flood].remove: can only be true
            {id: 'flood', remove: true, a: 1} | l[flood].a: unknown key
            {id: 'flood'}, {id: 'flood'}      | l[flood].id: duplicate id flood
            """)
    void refuses(String items, String fault) {
        Faults faults = new Faults();
        Merge.apply(json("{l: [{id: 'flood'}]}"), Place.root(json("{l: [" + items + "]}")), faults);
        assertThat(faults.list())
                .extracting(Fault::describe)
                .singleElement()
                .asString()
                .startsWith(fault);
    }
}
