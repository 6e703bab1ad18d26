package dev.spandrel.engines.decision.internal.ranking;

import dev.spandrel.contracts.study.Asset;
import dev.spandrel.contracts.study.Threat;
import dev.spandrel.contracts.study.Uncertain;
import dev.spandrel.engines.decision.internal.effect.ExpectedLoss;
import dev.spandrel.engines.decision.internal.effect.ScenarioTable;
import dev.spandrel.engines.decision.internal.effect.ScenarioTable.Line;
import dev.spandrel.engines.shared.internal.probability.Expected;
import dev.spandrel.engines.shared.internal.scenario.DamageState;
import dev.spandrel.engines.shared.internal.scenario.Scenario;
import dev.spandrel.engines.shared.internal.sources.AssetInputs;
import dev.spandrel.engines.shared.internal.sources.ScenarioInputs;
import dev.spandrel.engines.shared.internal.sources.StudyInput;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;

/**
 * The baseline's expected loss as a sum of terms, for one event a year of each threat. A term is a product of its
 * inputs, so moving one input moves its terms in proportion. It holds no frequency.
 */
final class LossTerms {

    private final Map<String, Integer> threats = new LinkedHashMap<>();
    private final List<Term> terms = new ArrayList<>();
    private final IdentityHashMap<StudyInput, Account> accounts = new IdentityHashMap<>();
    private final List<Account> inOrder = new ArrayList<>();
    private final double[][] totals;
    private final double[][] onPlaceholders;

    /** What prices a loss, beside the asset's own inputs. */
    enum Kind {
        COST,
        LIVES,
        DELAYS,
        LOST_TRIPS
    }

    /** The parts of a scenario's loss that a measure's effect is known for. */
    enum Part {
        DAMAGE_COST(ExpectedLoss::damageCost),
        COLLAPSE_COST(ExpectedLoss::collapseCost),
        DAMAGE_DEATHS(ExpectedLoss::damageDeathCost),
        COLLAPSE_DEATHS(ExpectedLoss::collapseDeathCost),
        DISRUPTION(ExpectedLoss::disruption);

        @SuppressWarnings("ImmutableEnumChecker") // A method reference holds no state.
        final ToDoubleFunction<ExpectedLoss> of;

        Part(ToDoubleFunction<ExpectedLoss> of) {
            this.of = of;
        }
    }

    record Term(Line line, int threat, Part part, Kind kind, double amount) {}

    /** The terms that rest on one of the assets' inputs. */
    static final class Account {
        final Range range;
        final double[] byThreat;
        final List<Term> terms = new ArrayList<>(2);
        boolean exact;

        Account(StudyInput input, int threats) {
            range = Range.of(input);
            byThreat = new double[threats];
            exact = input.figure() != null;
        }
    }

    LossTerms(ScenarioTable table, AssetInputs inputs, double[] strandedTrips, double lostTripCost) {
        table.lines().forEach(line -> threats.putIfAbsent(line.scenario().threatId(), threats.size()));
        totals = new double[Kind.values().length][threats.size()];
        onPlaceholders = new double[Kind.values().length][threats.size()];
        Map<String, Map<String, IntFunction<ScenarioInputs>>> traced = new HashMap<>();
        for (Line line : table.lines()) {
            Scenario scenario = line.scenario();
            int position = scenario.position();
            IntFunction<ScenarioInputs> ofLevel = traced.computeIfAbsent(scenario.threatId(), threat -> new HashMap<>())
                    .computeIfAbsent(scenario.level(), level -> inputs.of(scenario.threat(), level));
            new Split(line, ofLevel.apply(position))
                    .addAll(position < strandedTrips.length ? strandedTrips[position] * lostTripCost : 0);
        }
    }

    /** Takes one scenario apart. */
    private final class Split {

        private final Line line;
        private final Scenario scenario;
        private final ScenarioInputs inputs;
        private final int threat;

        Split(Line line, ScenarioInputs inputs) {
            this.line = line;
            this.inputs = inputs;
            scenario = line.scenario();
            threat = Objects.requireNonNull(threats.get(scenario.threatId()));
        }

        void addAll(double lostTripsPerDay) {
            ExpectedLoss figures = line.figures();
            List<StudyInput> none = List.of();
            for (DamageState state : scenario.states()) {
                double chance = scenario.perEvent() * state.chance();
                Asset.Losses losses = state.losses();
                add(
                        Part.DAMAGE_COST,
                        Kind.COST,
                        Expected.times(chance, state.repairCost()),
                        inputs.damageCost(),
                        none,
                        none);
                addOthers(Part.DAMAGE_COST, chance, losses.damage().otherCosts(), inputs.otherDamageCosts(), none);
                double falls = chance * state.collapse();
                add(
                        Part.COLLAPSE_COST,
                        Kind.COST,
                        Expected.times(falls, Expected.amount(losses.collapse().cost())),
                        inputs.collapseCost(),
                        inputs.collapse(),
                        none);
                addOthers(
                        Part.COLLAPSE_COST,
                        falls,
                        losses.collapse().otherCosts(),
                        inputs.otherCollapseCosts(),
                        inputs.collapse());
            }
            add(
                    Part.DAMAGE_DEATHS,
                    Kind.LIVES,
                    figures.damageDeathCost(),
                    inputs.damageFatalityRate(),
                    inputs.occupants(),
                    none);
            add(
                    Part.COLLAPSE_DEATHS,
                    Kind.LIVES,
                    figures.collapseDeathCost(),
                    inputs.collapseFatalityRate(),
                    inputs.occupants(),
                    inputs.collapse());
            if (figures.disruption() > 0) {
                addClosures(lostTripsPerDay);
            }
        }

        private void addOthers(
                Part part,
                double chance,
                Map<String, Uncertain> costs,
                Map<String, List<StudyInput>> named,
                List<StudyInput> also) {
            costs.forEach((name, cost) -> add(
                    part,
                    Kind.COST,
                    Expected.times(chance, Expected.amount(cost)),
                    named.getOrDefault(name, List.of()),
                    also,
                    List.of()));
        }

        /**
         * An asset's share of a joint event is split as its cost alone is. What it costs beyond that is taken for lost
         * trips, as that is what closing several roads at once mostly adds.
         */
        private void addClosures(double lostTripsPerDay) {
            double daily = scenario.dailyCost();
            double alone = scenario.policyCost() + Expected.times(scenario.closedDays(), daily);
            double lost = daily > 0 ? Math.min(1, lostTripsPerDay / daily) : 0;
            double delayed = (1 - lost) * Math.min(1, alone / scenario.disruption());
            // With no cost alone, the days still say what a joint event's cost rests on.
            double perDay = alone > 0 ? daily : 1;
            double whole = scenario.policyCost() + scenario.closedDays() * perDay;
            double scale = line.figures().disruption() / whole;
            if (whole == 0) {
                addClosure(line.figures().disruption(), delayed, List.of(), List.of());
                return;
            }
            addClosure(scale * scenario.policyCost(), delayed, List.of(), List.of());
            for (DamageState state : scenario.states()) {
                double day = scale * perDay * state.chance();
                addClosure(
                        day * Expected.amount(state.losses().damage().closedDays()),
                        delayed,
                        inputs.daysIn(state),
                        List.of());
                addClosure(
                        day
                                * state.collapse()
                                * Expected.amount(state.losses().collapse().closedDays()),
                        delayed,
                        inputs.collapseDays(),
                        inputs.collapse());
            }
        }

        private void addClosure(double amount, double delayed, List<StudyInput> days, List<StudyInput> chance) {
            add(Part.DISRUPTION, Kind.DELAYS, amount * delayed, days, chance, List.of());
            add(Part.DISRUPTION, Kind.LOST_TRIPS, amount - amount * delayed, days, chance, List.of());
        }

        @SuppressWarnings("EnumOrdinal") // The arrays go by kind.
        private void add(
                Part part,
                Kind kind,
                double amount,
                List<StudyInput> first,
                List<StudyInput> second,
                List<StudyInput> third) {
            if (!(amount > 0) || Double.isInfinite(amount)) {
                return;
            }
            Term term = new Term(line, threat, part, kind, amount);
            terms.add(term);
            Threat striking = scenario.threat();
            boolean joint = part == Part.DISRUPTION && line.strikesTogether();
            boolean placeholder = book(inputs.rate(), term, joint || (striking != null && striking.adapts()));
            placeholder |= book(first, term, joint);
            placeholder |= book(second, term, joint);
            placeholder |= book(third, term, joint);
            totals[kind.ordinal()][threat] += amount;
            onPlaceholders[kind.ordinal()][threat] += placeholder ? amount : 0;
        }

        @SuppressWarnings("ReferenceEquality") // One input may stand behind two figures of a term.
        private boolean book(List<StudyInput> factors, Term term, boolean tied) {
            boolean placeholder = false;
            for (int i = 0; i < factors.size(); i++) {
                StudyInput input = factors.get(i);
                Account account = accounts.get(input);
                if (account == null) {
                    account = new Account(input, threats.size());
                    accounts.put(input, account);
                    inOrder.add(account);
                }
                boolean again = !account.terms.isEmpty() && account.terms.get(account.terms.size() - 1) == term;
                if (!again) {
                    account.terms.add(term);
                    account.byThreat[threat] += term.amount;
                }
                account.exact &= !tied && !again;
                placeholder |= input.placeholder();
            }
            return placeholder;
        }
    }

    /** In the order of the arrays that go by threat. */
    List<String> threats() {
        return List.copyOf(threats.keySet());
    }

    List<Term> terms() {
        return terms;
    }

    List<Account> accounts() {
        return inOrder;
    }

    /** By threat. */
    @SuppressWarnings("EnumOrdinal")
    double[] total(Kind kind) {
        return totals[kind.ordinal()];
    }

    /** The part of that which rests on a placeholder among the assets' inputs. */
    @SuppressWarnings("EnumOrdinal")
    double[] onPlaceholders(Kind kind) {
        return onPlaceholders[kind.ordinal()];
    }
}
