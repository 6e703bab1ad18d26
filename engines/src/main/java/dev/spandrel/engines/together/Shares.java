package dev.spandrel.engines.together;

import dev.spandrel.engines.Progress;
import dev.spandrel.engines.network.ClosureCosts;
import dev.spandrel.engines.probability.Exceedance;
import dev.spandrel.engines.probability.Expected;
import dev.spandrel.engines.probability.Histogram;
import dev.spandrel.engines.probability.Resolution;
import dev.spandrel.engines.together.EventList.Event;
import java.util.Arrays;
import java.util.List;
import java.util.TreeSet;

/**
 * Each site's expected share of an event's disruption, given that it is damaged.
 *
 * @param error the standard error of the event's expected disruption
 */
record Shares(double[] bySite, double error) {
    static boolean areExact(Strike strike) {
        return Traffic.canEnumerate(strike.sites().size(), strike.affordableEvents() * strike.routingsPerEvent());
    }

    static Shares of(Strike strike, ClosureCosts costs, Progress progress) {
        List<Site> sites = strike.sites();
        if (sites.isEmpty() || !strike.disrupts()) {
            return new Shares(new double[sites.size()], 0);
        }
        Router alone = new Router(strike.traffic(), sites, costs, null);
        Router underPolicy = new Router(strike.traffic(), sites, costs, strike.policy());
        double[] apart = new double[sites.size()];
        Arrays.setAll(apart, i -> Expected.times(sites.get(i).expectedDays(), alone.dailyCost(i)));
        Shares shares = areExact(strike)
                ? exact(strike, alone, underPolicy, new Tasks("events of " + strike.threat(), progress))
                : sampled(sites, EventList.of(strike, costs, progress).events(), apart);
        for (int i = 0; i < apart.length; i++) {
            // No finite sum shows an infinite mean.
            shares.bySite[i] = Double.isInfinite(apart[i]) ? apart[i] : shares.bySite[i];
        }
        return shares;
    }

    /** On any one day the sites are closed independently, so each set of them has an expected number of days. */
    private static Shares exact(Strike strike, Router alone, Router underPolicy, Tasks tasks) {
        List<Site> sites = strike.sites();
        double[] days = daysOfSets(sites);
        double[] chances =
                chancesOfSets(sites.stream().mapToDouble(Site::chance).toArray());
        List<Double> costs = tasks.map(days.length, set -> {
            int[] closed = Router.sitesOf(set);
            double policyDays = strike.policyDays() * chances[set];
            return (days[set] > 0 ? days[set] * alone.dailyCost(closed) : 0)
                    + (policyDays > 0 ? policyDays * underPolicy.dailyCost(closed) : 0);
        });
        double[] shares = new double[sites.size()];
        for (int set = 1; set < days.length; set++) {
            for (int site : Router.sitesOf(set)) {
                shares[site] +=
                        costs.get(set) / Integer.bitCount(set) / sites.get(site).chance();
            }
        }
        return new Shares(shares, 0);
    }

    /** By the bits of each set: the chance that just its members, each independent, happen. */
    static double[] chancesOfSets(double[] chances) {
        double[] sets = new double[1 << chances.length];
        sets[0] = 1;
        for (int i = 0; i < chances.length; i++) {
            for (int set = 0; set < 1 << i; set++) {
                sets[set | 1 << i] = sets[set] * chances[i];
                sets[set] *= 1 - chances[i];
            }
        }
        return sets;
    }

    private static double[] daysOfSets(List<Site> sites) {
        TreeSet<Double> ends = new TreeSet<>();
        Exceedance[] closed = new Exceedance[sites.size()];
        for (int i = 0; i < closed.length; i++) {
            Histogram days = sites.get(i).days(Resolution.FINE);
            closed[i] = new Exceedance(days);
            Histogram steps = sites.size() <= 10 ? days : days.at(Resolution.MEDIUM);
            for (int bin = 0; bin < steps.size(); bin++) {
                ends.add(steps.mean(bin));
            }
            ends.add(closed[i].valueAt(0));
        }
        double[] days = new double[1 << sites.size()];
        double[] chances = new double[sites.size()];
        double from = 0;
        for (double to : ends.tailSet(0.0, false)) {
            for (int i = 0; i < chances.length; i++) {
                chances[i] = Math.min(1, sites.get(i).chance() * closed[i].area(from, to) / (to - from));
            }
            double[] sets = chancesOfSets(chances);
            for (int set = 1; set < days.length; set++) {
                days[set] += (to - from) * sets[set];
            }
            from = to;
        }
        return days;
    }

    /** The sample's mean share for each site, scaled so that together they give the best estimate of the total. */
    private static Shares sampled(List<Site> sites, List<Event> events, double[] apart) {
        double[] shares = new double[sites.size()];
        double[] seen = new double[sites.size()];
        for (Event event : events) {
            for (int i = 0; i < event.sites().length; i++) {
                shares[event.sites()[i]] += event.weight() * event.shares()[i];
                seen[event.sites()[i]] += event.weight();
            }
        }
        double expectedApart = 0;
        double unscaled = 0;
        for (int i = 0; i < shares.length; i++) {
            shares[i] = seen[i] > 0 ? shares[i] / seen[i] : apart[i];
            expectedApart += sites.get(i).chance() * apart[i];
            unscaled += sites.get(i).chance() * shares[i];
        }
        if (Double.isInfinite(expectedApart)) {
            return new Shares(shares, Double.NaN);
        }
        double[] parts = controlled(events, DamageSampler.chanceOfAny(sites), expectedApart);
        double total = Arrays.stream(parts).sum();
        double factor = total > 0 && unscaled > 0 ? total / unscaled : 1;
        return new Shares(Arrays.stream(shares).map(share -> share * factor).toArray(), Batches.errorOfSum(parts));
    }

    /**
     * Each batch's part of the expected disruption, less what regression explains by the sample's errors in two known
     * figures: the chance of any damage, and the cost of the sites' closures taken apart.
     */
    private static double[] controlled(List<Event> events, double chanceOfAny, double expectedApart) {
        double weights = 0;
        double meanApart = 0;
        double meanCost = 0;
        for (Event event : events) {
            double square = event.weight() * event.weight();
            weights += square;
            meanApart += square * event.apart();
            meanCost += square * event.disruption();
        }
        meanApart /= weights;
        meanCost /= weights;
        double spread = 0;
        double covariance = 0;
        for (Event event : events) {
            double deviation = event.weight() * (event.apart() - meanApart);
            spread += deviation * deviation;
            covariance += deviation * event.weight() * (event.disruption() - meanCost);
        }
        double slope = spread > 1e-18 * weights * meanApart * meanApart ? covariance / spread : 0;
        double intercept = meanCost - slope * meanApart;
        double[] parts = new double[Batches.COUNT];
        Arrays.fill(parts, (intercept * chanceOfAny + slope * expectedApart) / Batches.COUNT);
        for (Event event : events) {
            parts[event.batch()] += event.weight() * (event.disruption() - intercept - slope * event.apart());
        }
        return parts;
    }
}
