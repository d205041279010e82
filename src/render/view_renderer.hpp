#pragma once

#include "gl/target.hpp"
#include "render/renderer.hpp"
#include "render/shadow_maps.hpp"
#include "trace/bake.hpp"
#include "trace/film.hpp"
#include "world/sample_pattern.hpp"

namespace shadelab {

/// Everything that one view's picture depends on.
struct ViewJob {
    Scene scene;
    World world;
    ShaderCode custom;
    ivec2 size{1};
    Backdrop backdrop = Backdrop::Opaque;
    int coarseness = 1;
    std::optional<BakedScene> baked;

    int pixelSize() const { return scene.output.pixelSize * coarseness; }
    ivec2 rasterSize() const { return (size + pixelSize() - 1) / pixelSize(); }
    bool operator==(const ViewJob&) const = default;
};

/// Draws one view into its own texture, and only when its job changes.
class ViewRenderer {
public:
    ViewRenderer(Device& device, ShadowStore& shadows) : device_(&device), store_(&shadows) {}

    /// Says whether it drew. At Quality::Draft, area lights get few points and refineStep() brings the rest. A traced
    /// view is always only begun, in about the time given.
    bool draw(ViewJob job, Quality quality, std::chrono::microseconds sketchTime);
    bool refined() const;
    /// One shadow map or one strip of the picture, or samples until the deadline.
    void refineStep(Deadline deadline);
    std::optional<TraceStatus> traceStatus() const;
    void forget();

    const ViewJob& job() const { return job_; }
    const gl::Target& picture() const { return *picture_; }
    /// Within a pixel of the raster, counted from the top left.
    std::vector<dvec2> samplePositions(ivec2 pixel) const;
    std::size_t bufferBytes() const;

private:
    struct Lighting {
        std::vector<int> pointCounts;
        std::shared_ptr<ShadowMaps> shadows;
    };

    void rasterize(Quality quality);
    void showFilm();
    void showBake();
    void plan(Lighting& lighting, const std::vector<int>& counts);
    void prepareTargets();
    void drawRegion(const Lighting& lighting, Rect region);
    void drawSubject(const Lighting& lighting, Rect region);
    void drawPass(FrameBlock frame, const SamplePass& pass, Rect region);
    void drawShadowMap(const Lighting& lighting, FrameBlock frame);
    void accumulate(const SamplePass& pass, Rect region);
    void resolve(Rect region);
    void clear(const gl::Target& target, Rect region, const vec4& color) const;
    void drawBackground(const gl::Target& target, Rect region, const dmat4& fit);
    bool showsSky() const;
    bool glows() const;
    void paintGlow(Rect region);
    vec4 background() const;
    std::string resolveDefines() const;

    Device* device_;
    ShadowStore* store_;
    ViewJob job_;
    ViewJob asked_;  ///< The same, but for a bake, which is drawn as another scene.
    bool valid_ = false;
    std::unique_ptr<Film> film_;
    std::unique_ptr<Bake> bake_;
    Lighting draft_, final_;
    int refinedRows_ = 0;
    std::optional<gl::Target> picture_;
    std::optional<gl::Target> samples_;  ///< What is drawn into when there is anti-aliasing.
    std::optional<gl::Target> sum_;      ///< Of the supersampling passes, or of samples that no shader can read.
};

}  // namespace shadelab
