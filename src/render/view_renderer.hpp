#pragma once

#include "gl/target.hpp"
#include "render/renderer.hpp"
#include "render/shadow_maps.hpp"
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

    int pixelSize() const { return scene.output.pixelSize * coarseness; }
    ivec2 rasterSize() const { return (size + pixelSize() - 1) / pixelSize(); }
    bool operator==(const ViewJob&) const = default;
};

/// Draws one view into its own texture, and only when its job changes.
class ViewRenderer {
public:
    ViewRenderer(Device& device, ShadowStore& shadows) : device_(&device), store_(&shadows) {}

    /// Says whether it drew. At Quality::Draft, area lights get few points and refineStep() brings the rest.
    bool draw(ViewJob job, Quality quality);
    bool refined() const { return refinedRows_ >= job_.rasterSize().y; }
    /// One shadow map or one strip of the picture.
    void refineStep();
    void forget() { valid_ = false; }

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
    bool valid_ = false;
    Lighting draft_, final_;
    int refinedRows_ = 0;
    std::optional<gl::Target> picture_;
    std::optional<gl::Target> samples_;  ///< What is drawn into when there is anti-aliasing.
    std::optional<gl::Target> sum_;      ///< Of the supersampling passes, or of samples that no shader can read.
};

}  // namespace shadelab
