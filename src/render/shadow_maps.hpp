#pragma once

#include "render/device.hpp"
#include "world/shadow_plan.hpp"

namespace shadelab {

/// The depth maps of one plan. They can be drawn a few at a time.
class ShadowMaps {
public:
    explicit ShadowMaps(ShadowPlan plan);

    const ShadowPlan& plan() const { return plan_; }
    bool complete() const { return fit_ == plan_.fits.size(); }
    void drawNextTile(Device& device);
    /// Starts again for another plan, keeping the texture if it has the right size.
    void reset(ShadowPlan plan);

    void bindForComparing(ShadowFilter filter) const;
    void bindForViewing() const;

private:
    void allocate() const;
    void bind(int unit, GLint compareMode, GLint filter) const;

    ShadowPlan plan_;
    gl::Texture layers_;
    gl::Framebuffer framebuffer_;
    std::size_t fit_ = 0;
    int tile_ = 0;
};

/// Lets views with equal plans share their maps, for as long as any of them holds on.
class ShadowStore {
public:
    /// Null for a plan with no lights.
    std::shared_ptr<ShadowMaps> mapsFor(ShadowPlan plan);
    /// Frees the maps that no view holds.
    void trim();
    /// Has every map drawn again.
    void forget();

private:
    std::vector<std::shared_ptr<ShadowMaps>> all_;
};

}  // namespace shadelab
