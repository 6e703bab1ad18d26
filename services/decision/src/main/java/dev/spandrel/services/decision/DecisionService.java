package dev.spandrel.services.decision;

import dev.spandrel.engines.Engine;
import dev.spandrel.engines.decision.DecisionEngine;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;

/** Gives the shared stage shell its engine. */
@Singleton
class DecisionService {
    @Produces
    @Singleton
    Engine engine() {
        return new DecisionEngine();
    }
}
