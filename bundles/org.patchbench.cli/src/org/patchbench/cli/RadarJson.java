package org.patchbench.cli;

import com.google.gson.JsonObject;
import org.patchbench.core.math.Decibels;
import org.patchbench.core.solver.Result;
import org.patchbench.core.solver.VirtualArray;

/** The keys of a radar's channels. */
final class RadarJson {
    private RadarJson() {}

    static JsonObject of(Result result, VirtualArray radar) {
        JsonObject json = new JsonObject();
        Json.put(json, "frequency_hz", radar.frequency());
        Json.put(json, "plane_deg", Math.toDegrees(radar.plane()));
        Json.put(json, "field_of_view_deg", radar.reach());
        Json.put(json, "phase_error_deg", Math.toDegrees(radar.worstPhaseError()));
        Json.put(json, "gain_error_db", radar.worstGainError());
        Json.put(json, "angle_error_deg", Math.toDegrees(radar.worst(radar::angleError)));
        radar.leakage().ifPresent(leak -> Json.put(json, "isolation_db", -Decibels.ofAmplitude(leak)));
        json.add("transmitters", Json.array(radar.transmitters().stream().map(it -> aerial(result, it))));
        json.add("receivers", Json.array(radar.receivers().stream().map(it -> aerial(result, it))));
        json.add("channels", Json.array(radar.channels().stream().map(it -> channel(radar, it))));
        return json;
    }

    private static JsonObject aerial(Result result, VirtualArray.Aerial aerial) {
        JsonObject json = new JsonObject();
        OperatingJson.name(json, result, aerial.port());
        Json.put(json, "x_m", aerial.centre().x());
        Json.put(json, "y_m", aerial.centre().y());
        Json.put(json, "realised_gain_dbi", Decibels.ofAmplitude(aerial.at(0).norm()));
        return json;
    }

    private static JsonObject channel(VirtualArray radar, VirtualArray.Channel channel) {
        JsonObject json = new JsonObject();
        json.addProperty("transmit", channel.transmitter().port() + 1);
        json.addProperty("receive", channel.receiver().port() + 1);
        Json.put(json, "x_m", radar.place(channel).x());
        Json.put(json, "y_m", radar.place(channel).y());
        Json.put(json, "offset_deg", Math.toDegrees(radar.offset(channel).getArgument()));
        Json.put(json, "offset_db", Decibels.ofAmplitude(radar.offset(channel).norm()));
        Json.put(json, "phase_error_deg", Math.toDegrees(radar.worst(degrees -> radar.phaseError(channel, degrees))));
        Json.put(json, "gain_error_db", radar.worst(degrees -> radar.gainError(channel, degrees)));
        return json;
    }
}
