package dev.spandrel.contracts.results;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The structural stage's tables. Risks here are in the units of a structure's own {@code consequences}. */
public final class StructuralTables {
    public static final Table<StructureRow> STRUCTURES =
            Table.of("structures", StructureRow.class, "structure").headlinedBy(StructureRow::failureProbability);
    public static final Table<DamageState> DAMAGE_STATES =
            Table.of("damageStates", DamageState.class, "structure", "brittle", "ductile");
    public static final Table<DamageCount> DAMAGE_COUNTS =
            Table.of("damageCounts", DamageCount.class, "structure", "damaged");
    public static final Table<MemberLoss> MEMBER_LOSS =
            Table.of("memberLoss", MemberLoss.class, "structure", "lost", "attacker");
    public static final Table<AttackerKnowledge> ATTACKER_KNOWLEDGE =
            Table.of("attackerKnowledge", AttackerKnowledge.class, "structure", "lost");
    public static final Table<Branch> EVENT_TREE =
            Table.of("eventTree", Branch.class, "structure", "lost", "attacker", "branch");
    public static final Table<LimitStateRow> LIMIT_STATES =
            Table.of("limitStates", LimitStateRow.class, "limitState").headlinedBy(LimitStateRow::failureProbability);
    public static final Table<DesignPoint> DESIGN_POINTS =
            Table.of("designPoints", DesignPoint.class, "limitState", "variable");

    static final List<Table<?>> ALL = List.of(
            STRUCTURES,
            DAMAGE_STATES,
            DAMAGE_COUNTS,
            MEMBER_LOSS,
            ATTACKER_KNOWLEDGE,
            EVENT_TREE,
            LIMIT_STATES,
            DESIGN_POINTS,
            MonitoringTables.CONDITION,
            MonitoringTables.OUTLOOK);

    private StructuralTables() {}

    /** How a failure probability was found. UPPER_BOUND: no sample failed, and the figure is a bound. */
    public enum Method {
        EXACT,
        RECURSION,
        CONVOLUTION,
        MONTE_CARLO,
        IMPORTANCE_SAMPLING,
        SUBSET_SIMULATION,
        UPPER_BOUND
    }

    /** Who chooses the members that are lost. NONE marks the event tree of the structure as it stands. */
    public enum Attacker {
        NONE,
        INFORMED,
        UNINFORMED
    }

    /** The end of a path through the event tree. */
    public enum Ending {
        UNDAMAGED,
        STANDS,
        FAILS,
        DETECTED_STANDS,
        DETECTED_FAILS
    }

    /**
     * A structure as designed, less its lost members. Risks are in the units of its {@code consequences}. An index is
     * NaN where its probability is 0, or 1 or more.
     *
     * @param damageProbability P(D): the chance that the load damages any member
     * @param failureProbability P(F): the chance that it fails
     * @param failureProbabilityError 0 for {@code recursion}, estimated from the last lattices for {@code convolution},
     *     the standard error for sampling, and NaN for {@code upper-bound}
     * @param betaStar the reliability index of {@code loadRate} x P(D)
     * @param pi the redundancy index, that of P(F) / P(D). With {@code betaStar} it is the system performance point
     * @param betaSystem the reliability index of P(F)
     * @param robustness direct risk over direct plus indirect risk
     * @param vulnerability {@code loadRate} x the expected damaged members / the members in service
     * @param damageTolerance P(F) / the largest P(F) with one member gone (Lind)
     * @param directRisk {@code member} x the expected damaged members
     * @param indirectRisk {@code system} x P(F) + {@code local} x the expected members that fail while it stands. A
     *     yielding member has failed; a {@code lost} one is not counted
     * @param method how P(F) was found. With {@code upper-bound} no sample failed, and the figure is a bound
     */
    public record StructureRow(
            String structure,
            double damageProbability,
            double failureProbability,
            double failureProbabilityError,
            double betaStar,
            double pi,
            double betaSystem,
            double robustness,
            double vulnerability,
            double damageTolerance,
            double directRisk,
            double indirectRisk,
            Method method) {}

    /**
     * A structure with so many members damaged. One with more than 10,201 such states has none listed.
     *
     * @param brittle the brittle members that are damaged
     * @param ductile the ductile members that are damaged
     * @param probability the chance of this state
     * @param failureProbability given the state; NaN in a sampled structure if few failing samples reach it
     * @param betaStar the reliability index of {@code loadRate} x {@code probability}
     * @param pi the redundancy index, that of {@code failureProbability}
     * @param meetsDeMinimis whether {@code loadRate} x both probabilities is below {@code settings.deMinimis}
     * @param directRisk given the state
     * @param indirectRisk given the state
     * @param robustness given the state
     */
    public record DamageState(
            String structure,
            int brittle,
            int ductile,
            double probability,
            double failureProbability,
            double failureProbabilityError,
            double betaStar,
            double pi,
            @Nullable Boolean meetsDeMinimis,
            double directRisk,
            double indirectRisk,
            double robustness) {}

    /**
     * All of a structure's states with one number of damaged members: a point of the beta-pi diagram.
     *
     * @param damaged that number
     * @param probability the chance of these states
     * @param failureProbability given one of them
     * @param betaStar the reliability index of {@code loadRate} x {@code probability}
     * @param pi the redundancy index, that of {@code failureProbability}
     * @param meetsDeMinimis whether {@code loadRate} x both probabilities is below {@code settings.deMinimis}
     */
    public record DamageCount(
            String structure,
            int damaged,
            double probability,
            double failureProbability,
            double betaStar,
            double pi,
            @Nullable Boolean meetsDeMinimis) {}

    /**
     * A structure after it has lost 1 to 4 members, or any number that a threat names.
     *
     * @param lost how many
     * @param attacker an informed one takes the members that give the largest chance of failure; an uninformed one
     *     takes any
     * @param damageProbability the chance of further damage. It can be below that of failure, when the loss alone
     *     leaves too few
     * @param failureProbability the chance that it then fails
     * @param betaStar the reliability index of further damage
     * @param pi the redundancy index of failure, given that damage
     * @param robustness conditional on the loss, whose cost is the direct risk
     * @param brittle the brittle members that an informed attacker takes
     * @param ductile the ductile ones
     */
    public record MemberLoss(
            String structure,
            int lost,
            Attacker attacker,
            double damageProbability,
            double failureProbability,
            double failureProbabilityError,
            double betaStar,
            double pi,
            double robustness,
            @Nullable Integer brittle,
            @Nullable Integer ductile) {}

    /**
     * What knowing the structure is worth to an attacker: the informed figures against the uninformed.
     *
     * @param lost how many members are taken
     * @param addedFailureProbability the difference in the chance of failure
     * @param failureRatio the ratio of those chances
     * @param piDrop the fall in the redundancy index
     * @param robustnessDrop the fall in robustness
     */
    public record AttackerKnowledge(
            String structure,
            int lost,
            double addedFailureProbability,
            double failureRatio,
            double piDrop,
            double robustnessDrop) {}

    /**
     * One branch of Baker's event tree. Over a tree, probabilities sum to 1 and risks to those behind its robustness.
     *
     * @param lost the members taken; 0 for the structure as it stands
     * @param attacker who chose them; {@code none} for the structure as it stands
     * @param branch how the path ends
     * @param probability its chance
     * @param directRisk its part of the direct risk
     * @param indirectRisk its part of the indirect risk
     */
    public record Branch(
            String structure,
            int lost,
            Attacker attacker,
            Ending branch,
            double probability,
            double directRisk,
            double indirectRisk) {}

    /**
     * The chance that a limit state fails, given its observations.
     *
     * @param failureProbability the chance that {@code g < 0}
     * @param beta the reliability index of that chance
     * @param method how it was found. With {@code upper-bound} no sample failed, and the figure is a bound
     * @param evaluations how often g was evaluated
     * @param formFailureProbability the first-order (FORM) estimate, for comparison only. NaN with observations, or
     *     where the design point is a corner of g
     * @param formBeta the index of that estimate
     */
    public record LimitStateRow(
            String limitState,
            double failureProbability,
            double failureProbabilityError,
            double beta,
            Method method,
            long evaluations,
            double formFailureProbability,
            double formBeta) {}

    /**
     * A variable at the likeliest point of failure that was found.
     *
     * @param variable its name
     * @param value its value there
     * @param score the same as a standard normal score
     * @param importance its importance factor; those of a limit state sum to 1
     */
    public record DesignPoint(String limitState, String variable, double value, double score, double importance) {}
}
