package dev.spandrel.services.consequence;

import dev.spandrel.engines.Engine;
import dev.spandrel.engines.consequence.ConsequenceEngine;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;

/** Gives the shared stage shell its engine. */
@Singleton
class ConsequenceService {
    @Produces
    @Singleton
    Engine engine() {
        return new ConsequenceEngine();
    }
}
