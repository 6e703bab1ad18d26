package dev.spandrel.engines.threat;

import dev.spandrel.contracts.Memo;
import dev.spandrel.contracts.results.Stage;
import dev.spandrel.contracts.results.Tables;
import dev.spandrel.contracts.results.ThreatTables;
import dev.spandrel.contracts.results.ThreatTables.AssetThreat;
import dev.spandrel.contracts.results.ThreatTables.LinkDamage;
import dev.spandrel.contracts.study.Link;
import dev.spandrel.contracts.study.Study;
import dev.spandrel.contracts.study.Threat;
import dev.spandrel.engines.Brief;
import dev.spandrel.engines.Engine;
import dev.spandrel.engines.Findings;
import dev.spandrel.engines.Variant;
import dev.spandrel.engines.handoff.Exposure;
import dev.spandrel.engines.network.Inventory;
import dev.spandrel.engines.probability.Expected;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Turns threats and assets into damage rates and link damage likelihoods. */
public final class ThreatEngine implements Engine {
    private final Memo<List<Object>, Targeting> targetings = Memo.ofSize(1024);
    private final Memo<Exposure, Exposure> exposures = Memo.ofSize(256);

    @Override
    public Stage stage() {
        return Stage.THREAT;
    }

    @Override
    public Findings assess(Brief brief) {
        Map<String, Exposure> handoffs = new LinkedHashMap<>();
        for (Variant variant : brief.variants()) {
            Study study = variant.study();
            Exposure exposure = new Exposure(study.threats().stream()
                    .filter(threat -> threat.validAt(brief.at()))
                    .map(threat -> targeting(study, threat).reach())
                    .toList());
            handoffs.put(variant.name(), exposures.get(exposure, () -> exposure));
        }
        Study study = brief.study();
        List<AssetThreat> assetThreats = new ArrayList<>();
        List<LinkDamage> linkDamage = new ArrayList<>();
        List<String> warnings = new ArrayList<>();
        for (Threat threat : study.threats()) {
            if (!threat.validAt(brief.at())) {
                boolean early = threat.validFrom() != null && brief.at().isBefore(threat.validFrom());
                warnings.add("threat " + threat.id() + " is left out: "
                        + (early ? "it is valid from " + threat.validFrom() : "it ended at " + threat.validUntil()));
                continue;
            }
            Targeting targeting = targeting(study, threat);
            warnings.addAll(targeting.warnings());
            if (Double.isInfinite(Expected.amount(threat.frequency()))) {
                warnings.add("threat " + threat.id() + ": its frequency has an infinite mean");
            }
            addRows(study, threat, targeting.reach(), assetThreats, linkDamage);
        }
        warnings.addAll(LooseLabels.in(study));
        Tables tables =
                new Tables().put(ThreatTables.ASSET_THREATS, assetThreats).put(ThreatTables.LINK_DAMAGE, linkDamage);
        return new Findings(tables, warnings, handoffs);
    }

    private Targeting targeting(Study study, Threat threat) {
        List<Object> key = List.of(
                study.assetsFingerprint(),
                study.settings().adjacentMetres(),
                threat.id(),
                threat.methodOrId(),
                Optional.ofNullable(threat.appliesTo()),
                threat.intent(),
                threat.capability(),
                threat.capabilityFor(),
                threat.history(),
                threat.escalation(),
                threat.together());
        return targetings.get(key, () -> Targeting.of(threat, study.assets(), Inventory.of(study)));
    }

    private static void addRows(
            Study study,
            Threat threat,
            Exposure.Reach reach,
            List<AssetThreat> assetThreats,
            List<LinkDamage> linkDamage) {
        Inventory inventory = Inventory.of(study);
        List<Link> links = study.network().links();
        double frequency = Expected.amount(threat.frequency());
        double[] linkRates = new double[links.size()];
        for (int i = 0; i < reach.assets().length; i++) {
            double rate = Expected.times(frequency, reach.chance(i));
            String asset = study.assets().get(reach.assets()[i]).id();
            assetThreats.add(new AssetThreat(asset, threat.id(), reach.attractiveness()[i], reach.success()[i], rate));
            for (int link : inventory.linksOf(reach.assets()[i])) {
                linkRates[link] += rate;
            }
        }
        for (int link = 0; link < linkRates.length; link++) {
            if (linkRates[link] > 0) {
                linkDamage.add(new LinkDamage(links.get(link).id(), threat.id(), Math.min(1, linkRates[link])));
            }
        }
    }
}
