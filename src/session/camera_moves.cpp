#include "session/camera_moves.hpp"

#include "scene/edits.hpp"

namespace shadelab {

void frameAll(Lab& lab) {
    lab.edit([&](Scene& scene) {
        Bounds bounds;
        for (const LoadedView& view : lab.assets.load(scene, {1, 1}).views) bounds.add(view.world.exactBounds());
        frame(scene.camera, bounds);
    });
}

void moveCamera(Lab& lab, const std::function<void(Camera&)>& move) {
    lab.edit([&](Scene& scene) {
        // Laid out anew, since several moves may come between two frames.
        const std::vector<Cell> cells = layOut(scene, {1, 1});
        const Cell& cell = cells[std::min<std::size_t>(lab.viewIndex(), cells.size() - 1)];
        Scene moved;
        moved.camera = cell.scene.camera;
        move(moved.camera);
        for (const std::string& key : keysBelow("camera")) {
            const Address address = addressOf("camera." + key);
            if (address.get(moved) != address.get(cell.scene))
                setForView(scene, cell.view, address, address.get(moved));
        }
    });
}

}  // namespace shadelab
