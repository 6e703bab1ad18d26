package dev.spandrel.contracts.study;

import dev.spandrel.contracts.binding.Bounded;
import dev.spandrel.contracts.binding.Bounds;
import dev.spandrel.contracts.binding.Checked;
import dev.spandrel.contracts.binding.Default;
import dev.spandrel.contracts.binding.Identified;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.apache.commons.numbers.gamma.Erfc;
import org.jspecify.annotations.Nullable;

/**
 * A bundle of members that share a load.
 *
 * <p>Members are sorted by id.
 *
 * @param load the yearly maximum, shared equally
 * @param loadRate load events a year
 * @param correlation between the members' normal scores
 * @param members groups of like members; at most {@value #MOST_GROUPS} groups, and at most {@value #MOST_MEMBERS}
 *     members in all
 * @param redistribution {@code equal}: one displacement for all. {@code none}: a failed member's load is dropped.
 *     {@code {step: S}}: each failure adds S to the load on every survivor
 * @param needs the survivors that it needs to stand, under {@code none} and {@code step}
 * @param consequences the costs behind its own index of robustness
 * @param repair whether a lost member is noticed and replaced
 */
public record Structure(
        String id,
        @Nullable String name,
        Uncertain load,
        @Default("1") double loadRate,
        @Default("0") @Bounded(Bounds.SHARE) double correlation,
        List<Member> members,
        @Default("\"equal\"") Redistribution redistribution,
        @Default("1") @Bounded(Bounds.POSITIVE) int needs,
        @Default("{}") Consequences consequences,
        @Nullable Repair repair)
        implements Identified, Checked {

    private static final double EULER_GAMMA = 0.5772156649015329;
    private static final int MOST_GROUPS = 200;
    private static final int MOST_MEMBERS = 10_000;

    public Structure {
        members = members.stream().sorted(Comparator.comparing(Member::id)).toList();
    }

    /** What a member carries once it passes its resistance: nothing, or that resistance. */
    public enum Behaviour {
        BRITTLE,
        DUCTILE
    }

    /**
     * A group of like members. Without an id it goes by its behaviour.
     *
     * @param count how many members
     * @param behaviour past its resistance, a brittle member carries nothing and a ductile one keeps carrying it
     * @param resistance of one member. {@code damageProbability} may replace {@code mean}, which is then solved so that
     *     a member as designed is overloaded that often
     * @param lost members that are out of service already
     * @param strengthFactor scales the resistance, as for corrosion
     */
    public record Member(
            @Default("\"\"") String id,
            @Default("1") @Bounded(Bounds.POSITIVE) int count,
            Behaviour behaviour,
            Uncertain resistance,
            @Default("0") int lost,
            @Default("1") double strengthFactor)
            implements Identified, Checked {

        public Member {
            id = id.isEmpty() ? behaviour.name().toLowerCase(Locale.ROOT) : id;
        }

        @Override
        public void check(Objections objections) {
            if (count > 0 && lost > count) {
                objections.add("lost", "cannot be more than the count, " + count);
            }
            if (resistance.damageProbability() <= chanceOfNoResistance()) {
                objections.add(
                        "resistance",
                        String.format(
                                Locale.ROOT,
                                "damageProbability must be above %.3g: with this cov, the resistance is 0 that often"
                                        + " whatever its mean",
                                chanceOfNoResistance()));
            }
        }

        /** NaN unless a cov fixes it. */
        private double chanceOfNoResistance() {
            double scores = 1 / resistance.cov();
            return switch (resistance.dist()) {
                case NORMAL -> Erfc.value(scores / Math.sqrt(2)) / 2;
                case GUMBEL -> Math.exp(-Math.exp(scores * Math.PI / Math.sqrt(6) - EULER_GAMMA));
                default -> Double.NaN;
            };
        }
    }

    /**
     * Costs in any one unit. They weigh the structural stage's tables, and add nothing to the study's risk.
     *
     * @param member of a damaged member
     * @param system of the structure's failure
     * @param local of a failed member while the structure stands
     */
    public record Consequences(
            @Default("1") double member,
            @Default("100") double system,
            @Default("0") double local) {}

    /**
     * Whether a lost member is noticed, and how soon it is then replaced.
     *
     * @param detection the chance that a lost member is noticed
     * @param days until it is then replaced
     * @param evacuation the share of {@code system}, and of an asset's collapse fatalities, that noticing avoids
     */
    public record Repair(
            @Bounded(Bounds.SHARE) double detection,
            double days,
            @Default("0") @Bounded(Bounds.SHARE) double evacuation) {}

    @Override
    public void check(Objections objections) {
        long count = members.stream().mapToLong(Member::count).sum();
        if (members.isEmpty()) {
            objections.add("members", "a structure needs at least one member");
        } else if (members.size() > MOST_GROUPS) {
            objections.add("members", "may have at most " + MOST_GROUPS + " groups");
        } else if (count > MOST_MEMBERS) {
            objections.add("members", "may have at most " + MOST_MEMBERS + " members in all, and has " + count);
        } else if (count > 0 && needs > count) {
            objections.add("needs", "cannot be more than the " + count + " members");
        }
    }
}
