package dev.spandrel.contracts.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.tuple;

import com.fasterxml.jackson.databind.JsonNode;
import dev.spandrel.contracts.Json;
import dev.spandrel.contracts.binding.Fault;
import dev.spandrel.contracts.binding.Faults;
import dev.spandrel.contracts.binding.InvalidInputException;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StudiesTest {
    private static final String CITY = """
            {name: 'City',
             network: {links: [{id: 'ab', from: 'a', to: 'b', kind: 'bridge', name: 'Old Bridge'}, {id: 'bc', from: 'b', to: 'c'}]},
             assetTypes: [{id: 'bridge', occupants: 5, damage: {cost: 10, closedDays: 2}}],
             assets: [{id: 'depot', type: 'bridge', links: ['bc'], damage: {cost: 70}, byLevel: {big: {damage: {closedDays: 9}}}}],
             threats: [{id: 'flood', frequency: 0.1}]}""";

    private static JsonNode json(String text) {
        return Json.parse(text.replaceAll("([{,]\\s*)(\\w+):", "$1\"$2\":").replace('\'', '"'));
    }

    private static Study city() {
        return Studies.read(json(CITY), new Faults());
    }

    private static Study change(Study study, String change) {
        return Studies.change(study, json(change), new Faults());
    }

    private static List<String> faults(String change) {
        return catchThrowableOfType(InvalidInputException.class, () -> change(city(), change)).faults().stream()
                .map(Fault::describe)
                .toList();
    }

    @Test
    void anEmptyStudyHasTheDefaults() {
        Study study = Studies.read(json("{}"), new Faults());
        assertThat(study.settings().valueOfLife()).isEqualTo(6.3e6);
        assertThat(study.settings().discountRate()).isEqualTo(0.04);
        assertThat(study.assets()).isEmpty();
    }

    @Test
    void aNullInALevelTakesAwayTheAssetsOwnValue() {
        Study study = Studies.read(json("""
                {assetTypes: [{id: 'hall', byLevel: {slight: {damage: {cost: 3}}}}],
                 assets: [{id: 'a', type: 'hall', damage: {cost: 10, otherCosts: {output: 100}},
                           collapse: {probability: 0.5},
                           byLevel: {slight: {damage: {cost: null, otherCosts: {output: null}}, collapse: null},
                                     usual: null}}]}"""), new Faults());
        Asset asset = study.assets().get(0);
        assertThat(asset.losses("slight").collapse().probability()).isNull();
        assertThat(asset.losses("slight").damage().otherCosts()).isEmpty();
        // This null is spent on the type's value for the level.
        assertThat(asset.losses("slight").damage().cost()).isEqualTo(Uncertain.fixed(10));
        assertThat(asset.losses("usual").collapse().probability()).isEqualTo(Uncertain.fixed(0.5));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            dist: 'uniform', min: 0.5, max: 2   | dist: 'uniform', min: 0, max: 30
            dist: 'normal', mean: -0.1, sd: 0.3 | dist: 'normal', mean: -0.1, sd: 0.01
            dist: 'lognormal', mean: 1.2, cov: 1 | dist: 'lognormal', mean: 20, cov: 1
            """)
    void aShareMayBeCentredOutsideItsBoundsOnlyIfMuchOfItLiesWithin(String clipped, String refused) {
        String change = "{assets: [{id: 'depot', damage: {fatalityRate: {LAW}}}]}";
        Asset depot = change(city(), change.replace("LAW", clipped)).assets().get(0);
        assertThat(depot.damage().fatalityRate().isFixed()).isFalse();
        assertThat(faults(change.replace("LAW", refused)))
                .singleElement()
                .asString()
                .contains("must be from 0 to 1");
    }

    @Test
    void assetsInheritFromTheirTypeAndLinksBecomeAssets() {
        List<Asset> assets = city().assets();
        assertThat(assets)
                .extracting(
                        Asset::id,
                        Asset::name,
                        Asset::links,
                        asset -> asset.damage().cost().mean(),
                        asset -> asset.occupants().mean())
                .containsExactly(
                        tuple("depot", null, List.of("bc"), 70.0, 5.0),
                        tuple("link:ab", "Old Bridge", List.of("ab"), 10.0, 5.0));
        Asset.Damage big = assets.get(0).losses("big").damage();
        assertThat(List.of(big.cost().mean(), big.closedDays().mean())).containsExactly(70.0, 9.0);
        assertThat(assets.get(0).losses("other").damage().closedDays().mean()).isEqualTo(2);
    }

    @Test
    void listingALinksAssetOverridesItsFields() {
        Asset bridge = change(city(), "{assets: [{id: 'link:ab', occupants: 50}]}")
                .assets()
                .get(1);
        assertThat(List.of(bridge.occupants().mean(), bridge.damage().cost().mean()))
                .containsExactly(50.0, 10.0);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {settings: {discountRate: 7}}                          | settings.discountRate: must be from 0 to 1, not 7; for 7% write 0.07
            {format: 2}                                            | format: must be 1, the only format that this release reads
            {thraets: []}                                          | thraets: unknown key; did you mean threats?
            {threats: [{id: 'flood', frequncy: null}]}             | threats[flood].frequncy: unknown key; did you mean frequency?
            {threats: [{id: 'flood', frequency: -1}]}              | threats[flood].frequency: must be 0 or more, not -1
            {threats: [{id: 'flood'}, {frequency: 1}]}             | threats[1].id: is missing
            {threats: [{id: 'overload'}]}                          | threats[overload].id: overload is reserved
            {threats: [{id: 'x', levels: [{id: 1, share: 0.5}]}]}  | threats[x].levels: the shares must sum to 1, not 0.5
            {threats: [{id: 'x', intent: {a: {weight: 0, scale: 1}}}]} | threats[x].intent: at least one weight
            {threats: [{id: 'x', appliesTo: {assets: ['depo']}}]}  | threats[x].appliesTo.assets[0]: unknown asset depo; did you mean depot?
            {threats: [{id: 'x', appliesTo: {area: {lon: 1, radiusMetres: 5}}}]} | threats[x].appliesTo.area: a position is either
            {threats: [{id: 'x', appliesTo: {area: {type: 'Polygon', coordinates: [[[0,0],[1,0],[1,1],[0,1]]]}}}]} | threats[x].appliesTo.area.coordinates[0]: a ring must end
            {threats: [{id: 'x', validFrom: '2027-03-02', validUntil: '2027-03-01'}]} | threats[x].validUntil: must be after validFrom
            {threats: [{id: 'x', frequency: {dist: 'lognormal', mean: 1}}]} | threats[x].frequency.cov: is missing; give cov or sd
            {threats: [{id: 'x', frequency: {dist: 'uniform', min: 2, max: 1}}]} | threats[x].frequency.max: cannot be below min
            {threats: [{id: 'x', frequency: {dist: 'gauss'}}]}     | threats[x].frequency.dist: must be one of normal
            {policies: [{id: 'none'}]}                             | policies[none].id: none is reserved
            {policies: [{id: 'p', checkpoints: {zz: 5}}]}          | policies[p].checkpoints.zz: unknown link zz
            {journeys: [{id: 'j', from: 'a', to: 'z'}]}            | journeys[j].to: unknown node z
            {assets: [{id: 'link:zz'}]}                            | assets[link:zz].id: unknown link zz
            {assets: [{id: 'depot', structure: 's'}]}              | assets[depot].structure: unknown structure s
            {network: {links: [{id: 'bc', remove: true}]}}         | assets[depot].links[0]: unknown link bc
            {measures: [{id: 'm', change: {measures: []}}]}        | measures[m].change.measures: a measure cannot change the measures
            {measures: [{id: 'm', change: {threats: [{id: 'flood', informed: 2}]}}]} | measures[m].change.threats[flood].informed: must be from 0 to 1
            {capRules: [{id: 'r', threat: 'flod', factor: 2}]}     | capRules[r].threat: unknown threat flod; did you mean flood?
            {capRules: [{id: 'r', threat: 'flood', factor: 0.5}]}  | capRules[r].factor: must be 1 or more
            {capRules: [{id: 'r', threat: 'flood', factor: 2, severities: ['High']}]} | capRules[r].severities: CAP has Extreme
            {roadClosures: [{id: 'w', links: ['zz']}]}             | roadClosures[w].links[0]: unknown link zz
            """)
    void refusesWithOneFault(String change, String fault) {
        assertThat(faults(change)).singleElement().asString().startsWith(fault);
    }

    @Test
    void aChangeLeavesTheOldStudyAloneAndSharesWhatItDoesNotTouch() {
        Study before = city();
        Study after = change(before, "{threats: [{id: 'flood', frequency: 0.5}]}");
        assertThat(after.threats().get(0).frequency().mean()).isEqualTo(0.5);
        assertThat(before.document()).isEqualTo(city().document());
        assertThat(after.assetsFingerprint()).isEqualTo(before.assetsFingerprint());
        assertThat(after.fingerprint(Section.THREATS)).isNotEqualTo(before.fingerprint(Section.THREATS));
        assertThat(change(before, "{threats: null}").threats()).isEmpty();
    }

    @Test
    void aMeasureMayNameWhatItAddsAndRemoveWhatARuleNames() {
        Study study = change(city(), """
                {capRules: [{id: 'r', threat: 'flood', factor: 2}],
                 measures: [{id: 'm', change: {assets: [{id: 'wall'}], threats: [{id: 'flood', remove: true}]},
                             reduces: [{by: 1, appliesTo: {assets: ['wall']}}]}]}""");
        assertThat(study.variant(study.measures().get(0).change()).threats()).isEmpty();
    }

    @Test
    void closesLinksForTheirTimeAndFindsEachBoundary() {
        Study study = change(city(), """
                {roadClosures: [{id: 'works', links: ['ab'], validFrom: '2027-03-01', validUntil: '2027-03-05'}],
                 threats: [{id: 'flood', validUntil: '2027-03-03'}]}""");
        Function<Integer, Instant> march =
                day -> Instant.parse("2027-02-28T00:00:00Z").plus(Duration.ofDays(day));
        assertThat(study.at(march.apply(0))).isSameAs(study);
        assertThat(study.at(march.apply(1)).network().links())
                .extracting(Link::closed)
                .containsExactly(true, false);
        assertThat(study.at(march.apply(2)).network())
                .isSameAs(study.at(march.apply(1)).network());
        assertThat(study.at(march.apply(5))).isSameAs(study);
        assertThat(Stream.of(0, 1, 3, 5)
                        .map(day -> study.nextBoundary(march.apply(day)).orElse(null)))
                .containsExactly(march.apply(1), march.apply(3), march.apply(5), null);
    }
}
