#pragma once

#include "figures/figure.hpp"
#include "ui/files.hpp"
#include "ui/host.hpp"

namespace shadelab::ui {

/// The built-in lessons' pictures, each drawn when first wanted.
class Thumbnails {
public:
    Thumbnails(FigureRenderer& figures, Host& host, Notices& notices)
        : figures_(figures), host_(host), notices_(notices) {}

    /// One a frame, so that the gallery opens at once.
    void drawNext();
    std::span<const ImTextureID> drawn() const { return drawn_; }

private:
    FigureRenderer& figures_;
    Host& host_;
    Notices& notices_;
    std::vector<ImTextureID> drawn_;
};

std::unique_ptr<Dialog> gallery(Thumbnails& thumbnails, Files& files);

}  // namespace shadelab::ui
