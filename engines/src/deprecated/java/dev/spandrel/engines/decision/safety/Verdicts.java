package dev.spandrel.engines.decision.safety;

import dev.spandrel.contracts.results.DecisionTables;
import dev.spandrel.engines.decision.effect.Outcome;
import dev.spandrel.engines.decision.effect.Situation;
import java.util.List;

/** @deprecated Use {@link dev.spandrel.engines.decision.internal.safety.Verdicts}. */
@Deprecated
public record Verdicts(dev.spandrel.engines.decision.internal.safety.Verdicts successor) {
    public Verdicts(Situation situation) {
        this(new dev.spandrel.engines.decision.internal.safety.Verdicts(
                situation.successor(), dev.spandrel.engines.shared.internal.sources.Withheld.NONE));
    }

    public List<DecisionTables.Acceptance> today() {
        return successor.today();
    }

    public Judgement under(
            Outcome outcome,
            DecisionTables.SocietalAcceptance societyBefore,
            DecisionTables.SocietalAcceptance societyAfter) {
        return Judgement.from(successor.under(outcome.successor(), societyBefore, societyAfter));
    }

    public record Judgement(DecisionTables.MeasureSafety safety, List<DecisionTables.MeasureAcceptance> assets) {
        public static Judgement from(dev.spandrel.engines.decision.internal.safety.Verdicts.Judgement successor) {
            return new Judgement(successor.safety(), successor.assets());
        }
    }
}
