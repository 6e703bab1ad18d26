package dev.spandrel.engines.threat;

import dev.spandrel.contracts.results.ThreatTables.AssetThreat;
import dev.spandrel.contracts.results.ThreatTables.LinkDamage;
import dev.spandrel.contracts.study.Asset;
import dev.spandrel.contracts.study.Link;
import dev.spandrel.contracts.study.Study;
import dev.spandrel.contracts.study.Threat;
import dev.spandrel.engines.handoff.Exposure;
import dev.spandrel.engines.shared.internal.network.Inventory;
import dev.spandrel.engines.shared.internal.probability.Expected;
import dev.spandrel.engines.shared.internal.scenario.AssetDamage;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One threat's damage rates, by asset and by link. It keeps those of its latest frequency. */
final class ThreatRows {
    private final List<Asset> assets;
    private final List<Link> links;
    private final Inventory inventory;
    private final Alerted alerted;
    private final double[] damaged;
    private final double[] closed;
    private @Nullable Rows latest;

    record Rows(double frequency, List<AssetThreat> assets, List<LinkDamage> links) {}

    ThreatRows(Study study, Threat threat, Alerted alerted) {
        assets = study.assets();
        links = study.topology().links();
        inventory = Inventory.of(study);
        this.alerted = alerted;
        damaged = AssetDamage.overLevels(study, threat, alerted.raised(), AssetDamage::chance);
        closed = AssetDamage.overLevels(study, threat, alerted.raised(), AssetDamage::chanceOfClosure);
    }

    synchronized Rows at(double frequency) {
        if (latest == null || latest.frequency != frequency) {
            latest = rows(frequency);
        }
        return latest;
    }

    private Rows rows(double frequency) {
        Exposure.Reach reach = alerted.usual();
        Rows rows = new Rows(frequency, new ArrayList<>(damaged.length), new ArrayList<>());
        double[] linkRates = new double[links.size()];
        for (int i = 0; i < reach.assets().length; i++) {
            double rate = Expected.times(frequency, damaged[i]);
            double success = reach.maps().isEmpty() ? reach.success()[i] : damaged[i];
            String asset = assets.get(reach.assets()[i]).id();
            rows.assets.add(new AssetThreat(
                    asset, reach.threat(), reach.attractiveness()[i], success, alerted.factors()[i], rate));
            for (int link : inventory.linksOf(reach.assets()[i])) {
                linkRates[link] += Expected.times(frequency, closed[i]);
            }
        }
        for (int link = 0; link < linkRates.length; link++) {
            if (linkRates[link] > 0) {
                rows.links.add(new LinkDamage(links.get(link).id(), reach.threat(), Math.min(1, linkRates[link])));
            }
        }
        return rows;
    }
}
