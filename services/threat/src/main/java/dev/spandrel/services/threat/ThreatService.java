package dev.spandrel.services.threat;

import dev.spandrel.engines.Engine;
import dev.spandrel.engines.threat.ThreatEngine;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;

/** Gives the shared stage shell its engine. */
@Singleton
class ThreatService {
    @Produces
    @Singleton
    Engine engine() {
        return new ThreatEngine();
    }
}
