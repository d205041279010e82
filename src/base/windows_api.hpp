#pragma once

// windows.h without its min and max macros. MinGW's library has defined NOMINMAX already.
#ifdef _WIN32
#ifndef NOMINMAX
#define NOMINMAX
#endif
#define WIN32_LEAN_AND_MEAN
#include <windows.h>

#include <commdlg.h>
#include <objbase.h>
#include <shellapi.h>
#endif
