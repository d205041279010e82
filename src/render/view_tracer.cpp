#include "render/view_tracer.hpp"

#include "scene/queries.hpp"

namespace shadelab {
namespace {

constexpr std::size_t kMostTrianglesAtOnce = 50'000;

const World& tracedWorldOf(const ViewJob& job) {
    return job.baked ? job.baked->world : job.world;
}

Seams seamsOf(const ViewJob& job) {
    return seamsFor(job.baked ? job.baked->scene : job.scene);
}

}  // namespace

bool ViewTracer::lacksTree(const ViewJob& job, Quality quality) {
    return kHasThreads && quality == Quality::Draft && (tracesPixels(job.scene) || job.baked) &&
           tracedWorldOf(job).triangleCount() > kMostTrianglesAtOnce &&
           !WorldMesh::existing(tracedWorldOf(job), seamsOf(job));
}

void ViewTracer::begin(const ViewJob& job, Quality quality, std::chrono::microseconds sketchTime) {
    const auto deadline = [&] { return std::chrono::steady_clock::now() + sketchTime; };
    if (lacksTree(job, quality)) {
        forget();
        waiting_ = job;
        return;
    }
    // Each new one is made before the old one goes, which may be all that holds their tree.
    std::unique_ptr<Film> film;
    if (tracesPixels(job.scene)) film = std::make_unique<Film>(job.scene, job.world, job.size, job.backdrop);
    if (job.baked != baked_) {
        bake_ = job.baked ? std::make_unique<Bake>(job.baked->scene, job.baked->world) : nullptr;
        baked_ = job.baked;
        if (bake_) bake_->advance(deadline());
    }
    film_ = std::move(film);
    if (film_ && quality != Quality::Final) film_->sketch(deadline());
    waiting_.reset();
}

bool ViewTracer::advance(Deadline deadline) {
    if (film_) film_->expose(deadline);
    if (!waiting_) return !bake_ || bake_->advance(deadline);

    if (!tree_->valid() && lacksTree(*waiting_, Quality::Draft))
        *tree_ = std::async(std::launch::async, WorldMesh::of, tracedWorldOf(*waiting_), seamsOf(*waiting_));
    std::shared_ptr<const WorldMesh> made;  // Perhaps for a world that is gone.
    if (tree_->valid() && tree_->wait_until(deadline) == std::future_status::ready) made = tree_->get();
    if (lacksTree(*waiting_, Quality::Draft)) return false;
    begin(ViewJob(*waiting_), Quality::Draft, std::chrono::milliseconds(10));
    return true;
}

void ViewTracer::forget() {
    *this = ViewTracer(*tree_);
}

std::optional<TraceStatus> ViewTracer::status() const {
    if (waiting_) return TraceStatus{.wanted = waiting_->scene.tracing.samples, .preparing = true};
    if (!film_ && !bake_) return std::nullopt;
    const SampleSchedule& schedule = film_ ? film_->schedule() : bake_->schedule();
    return TraceStatus{schedule.taken(), schedule.wanted(), schedule.fraction(), schedule.points()};
}

}  // namespace shadelab
