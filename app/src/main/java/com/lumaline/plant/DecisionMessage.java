package com.lumaline.plant;

import com.fasterxml.jackson.databind.node.ObjectNode;
import com.lumaline.records.Act;
import com.lumaline.records.StoredEntry;
import com.lumaline.records.events.UnitEvents;
import com.lumaline.records.people.Codes;
import com.lumaline.standing.UnitEvent;
import com.lumaline.standing.UnitStanding;
import java.util.UUID;

/** A decision or a conflict in the shape of the IPC-CFX message that is nearest to it. */
final class DecisionMessage {
    private final Act act;
    private final UUID id;
    private final UnitEvent event;
    private final String comments;

    private DecisionMessage(StoredEntry stored) {
        this.act = stored.act();
        this.id = stored.entry().id();
        this.event = UnitEvents.of(stored);
        this.comments =
                (stored.entry().simulated() ? "SIMULATED. " : "") + event.type().title() + ": " + event.reason();
    }

    /** @param standing the unit's, after it */
    static byte[] of(StoredEntry stored, UnitStanding.State standing) {
        return new DecisionMessage(stored).message(standing).bytes();
    }

    private CfxEnvelope message(UnitStanding.State standing) {
        CfxEnvelope message = switch (event.type()) {
            case SCRAP -> scrapped();
            case REWORK -> repaired();
            case HOLD, CONFLICT -> {
                CfxEnvelope block = about("CFX.Materials.Management.BlockMaterialsRequest", "Blocker");
                block.body().put("Reason", "SuspectedProblem");
                yield block;
            }
            default -> about("CFX.Materials.Management.UnblockMaterialsRequest", "Unblocker");
        };
        // CFX has no place for the codes in most of these, so every one has them here too.
        message.body()
                .putObject("Lumaline")
                .put("Decision", event.type().name())
                .put("UnitIdentifier", act.subject())
                .put("Standing", standing.name())
                .put("Run", act.detail("run"))
                .put("Person", act.actor())
                .put("DefectCode", Codes.codeOf(act.detail("defect")))
                .put("RepairCode", Codes.codeOf(act.detail("repair")))
                .put("Reason", act.detail("reason"));
        return message;
    }

    private CfxEnvelope scrapped() {
        CfxEnvelope message = envelope("CFX.Production.UnitsDisqualified");
        message.body()
                .put("PrimaryIdentifier", act.subject())
                .put("Reason", "DefectiveRepairNotFeasible")
                .put("Comments", comments)
                .put("UnitCount", 1)
                .putArray("Units")
                .addObject()
                .put("UnitIdentifier", act.subject())
                .put("PositionNumber", 1)
                .put("Status", "Scrap");
        return message;
    }

    private CfxEnvelope repaired() {
        CfxEnvelope message = envelope("CFX.Production.ReworkAndRepair.UnitsRepaired");
        message.body().put("TransactionId", id.toString());
        message.person("RepairOperator", act.actor());
        ObjectNode repair = message.body()
                .putArray("RepairedUnits")
                .addObject()
                .put("UnitIdentifier", act.subject())
                .put("UnitPositionNumber", 1)
                .put("OverallResult", "RepairSuccessful")
                .putArray("Repairs")
                .addObject()
                .put("UniqueIdentifier", id.toString())
                .put("RepairName", Codes.codeOf(act.detail("repair")))
                .put("Comments", comments)
                .put("Result", "RepairSuccessful");
        if (!act.detail("defect").isEmpty()) {
            repair.putArray("ReclassifiedDefects")
                    .addObject()
                    .put("DefectCode", Codes.codeOf(act.detail("defect")))
                    .put("Description", act.detail("defect"));
        }
        return message;
    }

    private CfxEnvelope about(String name, String role) {
        CfxEnvelope message = envelope(name);
        message.body()
                .put("Comments", comments)
                .putArray("MaterialPackageIdentifiers")
                .add(act.subject());
        if (!act.actor().isEmpty()) {
            message.person(role, act.actor());
        }
        return message;
    }

    private CfxEnvelope envelope(String name) {
        return CfxEnvelope.of(name, id, act.at(), event.station());
    }
}
