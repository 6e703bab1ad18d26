package dev.spandrel.engines.together;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * The sets of sites that are known to cut one journey. Their chance is exact, so a sample need only measure the rest,
 * and a cut that is too rare to be drawn still counts.
 */
final class Cuts {
    /** Inclusion and exclusion takes two to this power of terms. */
    private static final int MOST = 10;

    /** A relative error that is not worth more routing. */
    private static final double PRECISE = 0.01;

    private final List<Site> sites;
    private final BitSet singles;
    private final Predicate<int[]> isolates;
    private final List<int[]> larger = new ArrayList<>();
    private int routed;

    record Estimate(double chance, double error) {}

    /** Takes the sites that cut the journey alone, and the test of any other set. */
    Cuts(List<Site> sites, BitSet singles, Predicate<int[]> isolates) {
        this.sites = sites;
        this.singles = singles;
        this.isolates = isolates;
    }

    /**
     * The chance that the journey is cut.
     *
     * @param isolating which events of the sample cut it
     * @param routings after so many, no further cut is sought
     */
    Estimate estimate(List<Damage> sample, IntPredicate isolating, int routings) {
        List<Damage> unexplained = new ArrayList<>();
        List<Damage> spared = new ArrayList<>();
        for (int event = 0; event < sample.size(); event++) {
            (isolating.test(event) ? unexplained : spared).add(sample.get(event));
        }
        unexplained.removeIf(event -> Arrays.stream(event.sites()).anyMatch(singles::get));
        Estimate estimate = combine(unexplained, spared);
        // Where the sample shows no cut, the search starts from every site that is in none yet, likeliest first.
        List<Integer> candidates = new ArrayList<>(IntStream.range(0, sites.size())
                .filter(site -> !singles.get(site))
                .boxed()
                .sorted(Comparator.comparingDouble(site -> -sites.get(site).chance()))
                .toList());
        while (larger.size() < MOST
                && (larger.isEmpty() || routed < routings)
                && (unexplained.isEmpty() || estimate.error() > PRECISE * estimate.chance())) {
            List<Integer> start = unexplained.isEmpty() ? candidates : likeliest(unexplained);
            if (unexplained.isEmpty() && !isolates(start)) {
                break;
            }
            int[] cut = shrink(start);
            larger.add(cut);
            candidates.removeIf(site -> Arrays.stream(cut).anyMatch(member -> member == site));
            unexplained.removeIf(event -> holds(event, cut));
            estimate = combine(unexplained, spared);
        }
        return estimate;
    }

    /** The sites of the event with most weight, those that the unexplained events share most first. */
    private List<Integer> likeliest(List<Damage> unexplained) {
        double[] blame = new double[sites.size()];
        Damage heaviest = unexplained.get(0);
        for (Damage event : unexplained) {
            heaviest = event.weight() > heaviest.weight() ? event : heaviest;
            for (int site : event.sites()) {
                blame[site] += event.weight();
            }
        }
        return Arrays.stream(heaviest.sites())
                .boxed()
                .sorted(Comparator.comparingDouble(site -> -blame[site]))
                .toList();
    }

    /** A minimal cut within a set that cuts: the shortest start of the list that still does ends in a member. */
    private int[] shrink(List<Integer> set) {
        List<Integer> members = new ArrayList<>();
        int length = set.size();
        while (length > 0 && !isolates(members)) {
            int tooShort = 0;
            while (length - tooShort > 1) {
                int middle = (length + tooShort) / 2;
                List<Integer> trial = new ArrayList<>(members);
                trial.addAll(set.subList(0, middle));
                if (isolates(trial)) {
                    length = middle;
                } else {
                    tooShort = middle;
                }
            }
            members.add(set.get(--length));
        }
        return members.stream().mapToInt(site -> site).toArray();
    }

    private boolean isolates(List<Integer> set) {
        routed++;
        return !set.isEmpty() && isolates.test(set.stream().mapToInt(site -> site).toArray());
    }

    private static boolean holds(Damage event, int[] cut) {
        return Arrays.stream(cut).allMatch(site -> Arrays.binarySearch(event.sites(), site) >= 0);
    }

    /** Of the damaging events that hold no known cut, the sample gives the share that cut the journey all the same. */
    private Estimate combine(List<Damage> unexplained, List<Damage> spared) {
        double single = DamageSampler.chanceOfAny(
                singles.stream().mapToObj(sites::get).toList());
        double known = single + (1 - single) * union(0, new int[sites.size()], 1);
        double[] hits = weights(unexplained);
        double[] misses = weights(spared);
        double hit = Arrays.stream(hits).sum();
        if (hit == 0) {
            return new Estimate(known, 0);
        }
        double all = hit + Arrays.stream(misses).sum();
        double open = Math.max(0, DamageSampler.chanceOfAny(sites) - known);
        double[] residuals = new double[Batches.COUNT];
        Arrays.setAll(residuals, batch -> (hits[batch] - hit / all * (hits[batch] + misses[batch])) / all);
        return new Estimate(Math.min(1, known + open * hit / all), open * Batches.errorOfSum(residuals));
    }

    private static double[] weights(List<Damage> events) {
        double[] weights = new double[Batches.COUNT];
        events.forEach(event -> weights[event.batch()] += event.weight());
        return weights;
    }

    /** The chance that the sites in use, which have the given chance, are damaged with any cut from the first on. */
    private double union(int first, int[] uses, double chance) {
        double sum = 0;
        for (int index = first; index < larger.size(); index++) {
            double both = chance;
            for (int site : larger.get(index)) {
                both *= uses[site]++ == 0 ? sites.get(site).chance() : 1;
            }
            sum += both - union(index + 1, uses, both);
            for (int site : larger.get(index)) {
                uses[site]--;
            }
        }
        return sum;
    }
}
