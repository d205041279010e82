#include "ui/picture/camera_moves.hpp"

#include "scene/edits.hpp"

namespace shadelab::ui {

void frameAll(Workspace& workspace) {
    workspace.attempt([&] {
        Bounds bounds;
        for (const Cell& cell : layOut(workspace.scene(), {1, 1})) {
            bounds.add(workspace.assets.worldOf(cell.scene).exactBounds());
        }
        frame(workspace.scene().camera, bounds);
    });
}

void moveCamera(Workspace& workspace, const std::function<void(Camera&)>& move) {
    if (workspace.renderer.cells().empty()) return;
    const Cell& cell = workspace.renderer.cells()[workspace.cell];
    Scene moved;
    moved.camera = cell.scene.camera;
    move(moved.camera);
    for (const std::string& key : keysBelow("camera")) {
        const Address address = addressOf("camera." + key);
        if (address.get(moved) != address.get(cell.scene)) workspace.setForView(cell.view, address, address.get(moved));
    }
}

}  // namespace shadelab::ui
