#include "images/gif.hpp"

#include "base/error.hpp"
#include "images/indexed_image.hpp"

#ifdef SHADELAB_HAS_GIF
#include <gif_lib.h>
#endif

namespace shadelab {

#ifdef SHADELAB_HAS_GIF

struct GifWriter::State {
    std::string bytes;
    // Closing it writes the last of the bytes, so it is declared after them.
    std::unique_ptr<GifFileType, void (*)(GifFileType*)> file{nullptr,
                                                              [](GifFileType* open) { EGifCloseFile(open, nullptr); }};

    void check(int result) const {
        if (result != GIF_OK) fail("cannot make the GIF: {}", GifErrorString(file->Error));
    }
};

GifWriter::GifWriter(ivec2 size) : state_(std::make_unique<State>()) {
    const OutputFunc append = [](GifFileType* to, const GifByteType* data, int length) {
        static_cast<std::string*>(to->UserData)->append(data, data + length);
        return length;
    };
    state_->file.reset(EGifOpen(&state_->bytes, append, nullptr));
    GifFileType* file = state_->file.get();
    if (file == nullptr) throw std::bad_alloc();
    EGifSetGifVersion(file, true);
    state_->check(EGifPutScreenDesc(file, size.x, size.y, 8, 0, nullptr));
    constexpr std::array<GifByteType, 3> kLoopForEver{1, 0, 0};
    state_->check(EGifPutExtensionLeader(file, APPLICATION_EXT_FUNC_CODE));
    state_->check(EGifPutExtensionBlock(file, 11, "NETSCAPE2.0"));
    state_->check(EGifPutExtensionBlock(file, kLoopForEver.size(), kLoopForEver.data()));
    state_->check(EGifPutExtensionTrailer(file));
}

void GifWriter::add(const Image& frame, int hundredthsOfASecond) {
    GifFileType* file = state_->file.get();
    IndexedImage indexed = toIndexed(frame);
    std::array<GifColorType, 256> colors{};
    for (std::size_t i = 0; i < indexed.palette.size(); ++i) {
        colors[i] = {indexed.palette[i].r, indexed.palette[i].g, indexed.palette[i].b};
    }
    const ColorMapObject map{colors.size(), 8, false, colors.data()};
    const GraphicsControlBlock control{DISPOSE_BACKGROUND, false, hundredthsOfASecond, IndexedImage::kClear};
    std::array<GifByteType, 4> packed{};
    EGifGCBToExtension(&control, packed.data());
    state_->check(EGifPutExtension(file, GRAPHICS_EXT_FUNC_CODE, packed.size(), packed.data()));
    state_->check(EGifPutImageDesc(file, 0, 0, frame.size.x, frame.size.y, false, &map));
    state_->check(EGifPutLine(file, indexed.indices.data(), static_cast<int>(indexed.indices.size())));
}

std::string GifWriter::finish() {
    state_->file.reset();
    return std::move(state_->bytes);
}

#else

struct GifWriter::State {};

GifWriter::GifWriter(ivec2 /*size*/) {
    fail("this build lacks giflib, so it writes no GIF");
}

void GifWriter::add(const Image& /*frame*/, int /*hundredthsOfASecond*/) {}

std::string GifWriter::finish() {
    return {};
}

#endif

GifWriter::~GifWriter() = default;

}  // namespace shadelab
