#include "session/task.hpp"

#include "images/image_file.hpp"
#include "scene/layout.hpp"
#include "scene/scene_file.hpp"

#include <algorithm>
#include <future>

namespace shadelab {
namespace {

class LoadTask : public Task {
public:
    LoadTask(Opened opened, Assets& assets, std::function<void(Opened)> done)
        : Task(opened.file.empty() ? "Opening" : "Opening " + toUtf8(opened.file.filename())),
          opened_(std::move(opened)),
          assets_(&assets),
          done_(std::move(done)),
          loading_(std::async(std::launch::async, [this] { return load(); })) {}

    ~LoadTask() override { progress_.cancel(); }

    bool step() override {
        if (loading_.wait_for(std::chrono::milliseconds(30)) != std::future_status::ready) return false;
        assets_->adopt(loading_.get());
        done_(std::move(opened_));
        return true;
    }

    double fraction() const override { return progress_.fraction(); }

private:
    /// In a scene a texture that cannot be shown is a warning, but one that was asked for by itself is a failure.
    void requireTextureShown(const World& world) const {
        const auto textured = [&](const Instance& instance) {
            return instance.object == opened_.object && instance.texture;
        };
        if (std::ranges::any_of(world.instances, textured)) return;
        loadImage(opened_.file);  // Says what is wrong with the image, if anything is.
        fail("the object is hidden, or has no texture coordinates to place an image by");
    }

    /// The default material is a dull one, so a model that brings none gets the start-up scene's.
    void dressIfBare(const World& world) {
        const auto dressed = [&](const Instance& instance) {
            return instance.object == opened_.object && instance.fileMaterial;
        };
        if (opened_.object >= std::ssize(opened_.scene.objects) || std::ranges::any_of(world.instances, dressed))
            return;
        MaterialKeys& material = opened_.scene.objects[opened_.object].material;
        if (material == MaterialKeys{}) material = startupScene().objects.front().material;
    }

    Assets load() {
        Assets loaded;
        const LoadedScene shown = loaded.load(opened_.scene, {1, 1}, progress_);
        // A document opens whole though a file of its own is missing. A file that was asked for must be there.
        if (opened_.kind == FileKind::Texture) requireTextureShown(loaded.worldOf(opened_.scene));
        if (isModelFile(opened_.file)) {
            shown.requireWhole();
            dressIfBare(loaded.worldOf(opened_.scene));
        }
        for (const LoadedView& view : shown.views) {
            for (const Instance& instance : view.world.instances) {
                // Done here, so that neither the first frame nor the first click waits for them.
                instance.geometry->solid();
                progress_.report(1);
                instance.geometry->rayCaster();
            }
        }
        return loaded;
    }

    Opened opened_;
    Assets* assets_;
    std::function<void(Opened)> done_;
    Progress progress_;
    std::future<Assets> loading_;  // Last, so that its thread ends before the rest is destroyed.
};

class CountedTask : public Task {
public:
    CountedTask(std::string taskTitle, int count, std::function<void(int)> work, std::function<void()> done)
        : Task(std::move(taskTitle)), count_(count), work_(std::move(work)), done_(std::move(done)) {}

    bool step() override {
        work_(next_++);
        if (next_ == count_) done_();
        return next_ == count_;
    }

    double fraction() const override { return static_cast<double>(next_) / count_; }

private:
    int count_;
    int next_ = 0;
    std::function<void(int)> work_;
    std::function<void()> done_;
};

}  // namespace

std::unique_ptr<Task> loadTask(Opened opened, Assets& assets, std::function<void(Opened)> done) {
    return std::make_unique<LoadTask>(std::move(opened), assets, std::move(done));
}

std::unique_ptr<Task> countedTask(std::string title, int count, std::function<void(int)> work,
                                  std::function<void()> done) {
    return std::make_unique<CountedTask>(std::move(title), count, std::move(work), std::move(done));
}

}  // namespace shadelab
