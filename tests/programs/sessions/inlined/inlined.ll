; ModuleID = 'inlined.c'
source_filename = "inlined.c"
target datalayout = "e-m:e-i8:8:32-i16:16:32-i64:64-n32:64-S128"
target triple = "mips64el-unknown-linux-gnu"

@seen = internal global i64 0, align 8, !dbg !0

; Function Attrs: noinline nounwind optnone
define i64 @plain(i64 signext %0) #0 !dbg !15 {
  %2 = alloca i64*, align 8
  %3 = alloca i32, align 4
  %4 = alloca i64, align 8
  %5 = alloca i64, align 8
  %6 = alloca i64, align 8
  store i64 %0, i64* %5, align 8
  call void @llvm.dbg.declare(metadata i64* %5, metadata !18, metadata !DIExpression()), !dbg !19
  call void @llvm.dbg.declare(metadata i64* %6, metadata !20, metadata !DIExpression()), !dbg !21
  %7 = load i64, i64* %5, align 8, !dbg !22
  %8 = add nsw i64 %7, 3, !dbg !23
  store i64 %8, i64* %6, align 8, !dbg !21
  store i64* %6, i64** %2, align 8
  call void @llvm.dbg.declare(metadata i64** %2, metadata !24, metadata !DIExpression()), !dbg !29
  store i32 2, i32* %3, align 4
  call void @llvm.dbg.declare(metadata i32* %3, metadata !31, metadata !DIExpression()), !dbg !32
  call void @llvm.dbg.declare(metadata i64* %4, metadata !33, metadata !DIExpression()), !dbg !34
  %9 = load i64*, i64** %2, align 8, !dbg !35
  %10 = load i64, i64* %9, align 8, !dbg !36
  store i64 %10, i64* %4, align 8, !dbg !34
  %11 = load i64, i64* %4, align 8, !dbg !37
  %12 = load i32, i32* %3, align 4, !dbg !38
  %13 = sext i32 %12 to i64, !dbg !38
  %14 = add nsw i64 %11, %13, !dbg !39
  %15 = load i64*, i64** %2, align 8, !dbg !40
  store i64 %14, i64* %15, align 8, !dbg !41
  %16 = load i64, i64* @seen, align 8, !dbg !42
  %17 = add nsw i64 %16, 1, !dbg !42
  store i64 %17, i64* @seen, align 8, !dbg !42
  %18 = load i64, i64* %6, align 8, !dbg !43
  %19 = sub nsw i64 %18, 1, !dbg !43
  store i64 %19, i64* %6, align 8, !dbg !43
  %20 = load i64, i64* %6, align 8, !dbg !44
  ret i64 %20, !dbg !45
}

; Function Attrs: nofree nosync nounwind readnone speculatable willreturn
declare void @llvm.dbg.declare(metadata, metadata, metadata) #1

; Function Attrs: noinline nounwind optnone
define signext i32 @main() #0 !dbg !46 {
  %1 = alloca i64, align 8
  %2 = alloca i64, align 8
  %3 = alloca i32, align 4
  %4 = alloca i64, align 8
  %5 = alloca i32, align 4
  %6 = alloca i64, align 8
  %7 = alloca i32, align 4
  %8 = alloca i32, align 4
  %9 = alloca i64, align 8
  %10 = alloca i64, align 8
  %11 = alloca i64, align 8
  %12 = alloca i64, align 8
  %13 = alloca i64, align 8
  %14 = alloca i64, align 8
  %15 = alloca i64, align 8
  %16 = alloca i64, align 8
  %17 = alloca i64*, align 8
  %18 = alloca i32, align 4
  %19 = alloca i64, align 8
  %20 = alloca i64, align 8
  %21 = alloca i64, align 8
  %22 = alloca i32, align 4
  %23 = alloca i32, align 4
  call void @llvm.dbg.declare(metadata i64* %20, metadata !48, metadata !DIExpression()), !dbg !49
  store i64 3, i64* %20, align 8, !dbg !49
  call void @llvm.dbg.declare(metadata i64* %21, metadata !50, metadata !DIExpression()), !dbg !51
  %24 = load i64, i64* %20, align 8, !dbg !52
  %25 = add nsw i64 %24, 1, !dbg !53
  store i64 %25, i64* %15, align 8
  call void @llvm.dbg.declare(metadata i64* %15, metadata !54, metadata !DIExpression()), !dbg !57
  call void @llvm.dbg.declare(metadata i64* %16, metadata !59, metadata !DIExpression()), !dbg !60
  %26 = load i64, i64* %15, align 8, !dbg !61
  %27 = mul nsw i64 %26, 2, !dbg !62
  store i64 %27, i64* %16, align 8, !dbg !60
  %28 = load i64, i64* %16, align 8, !dbg !63
  %29 = add nsw i64 %28, 1, !dbg !63
  store i64 %29, i64* %16, align 8, !dbg !63
  %30 = load i64, i64* %16, align 8, !dbg !64
  store i64 %30, i64* %21, align 8, !dbg !51
  %31 = load i64, i64* %20, align 8, !dbg !65
  store i64 %31, i64* %11, align 8
  call void @llvm.dbg.declare(metadata i64* %11, metadata !66, metadata !DIExpression()) #2, !dbg !70
  store i64 5, i64* %12, align 8
  call void @llvm.dbg.declare(metadata i64* %12, metadata !72, metadata !DIExpression()) #2, !dbg !73
  call void @llvm.dbg.declare(metadata i64* %13, metadata !74, metadata !DIExpression()) #2, !dbg !75
  %32 = load i64, i64* %11, align 8, !dbg !76
  %33 = load i64, i64* %12, align 8, !dbg !77
  %34 = add nsw i64 %32, %33, !dbg !78
  store i64 %34, i64* %13, align 8, !dbg !75
  call void @llvm.dbg.declare(metadata i64* %14, metadata !79, metadata !DIExpression()) #2, !dbg !81
  %35 = load i64, i64* %13, align 8, !dbg !82
  store i64 %35, i64* %9, align 8
  call void @llvm.dbg.declare(metadata i64* %9, metadata !54, metadata !DIExpression()) #2, !dbg !83
  call void @llvm.dbg.declare(metadata i64* %10, metadata !59, metadata !DIExpression()) #2, !dbg !85
  %36 = load i64, i64* %9, align 8, !dbg !86
  %37 = mul nsw i64 %36, 2, !dbg !87
  store i64 %37, i64* %10, align 8, !dbg !85
  %38 = load i64, i64* %10, align 8, !dbg !88
  %39 = add nsw i64 %38, 1, !dbg !88
  store i64 %39, i64* %10, align 8, !dbg !88
  %40 = load i64, i64* %10, align 8, !dbg !89
  store i64 %40, i64* %14, align 8, !dbg !81
  %41 = load i64, i64* %14, align 8, !dbg !90
  %42 = load i64, i64* %13, align 8, !dbg !91
  %43 = add nsw i64 %42, %41, !dbg !91
  store i64 %43, i64* %13, align 8, !dbg !91
  %44 = load i64, i64* %12, align 8, !dbg !92
  %45 = call i64 @plain(i64 signext %44) #3, !dbg !93
  %46 = load i64, i64* %13, align 8, !dbg !94
  %47 = add nsw i64 %46, %45, !dbg !94
  store i64 %47, i64* %13, align 8, !dbg !94
  %48 = load i64, i64* %13, align 8, !dbg !95
  %49 = load i64, i64* %21, align 8, !dbg !96
  %50 = add nsw i64 %49, %48, !dbg !96
  store i64 %50, i64* %21, align 8, !dbg !96
  call void @llvm.dbg.declare(metadata i32* %22, metadata !97, metadata !DIExpression()), !dbg !99
  store i32 -1, i32* %22, align 4, !dbg !99
  br label %51, !dbg !100

51:                                               ; preds = %79, %0
  %52 = load i32, i32* %22, align 4, !dbg !101
  %53 = icmp slt i32 %52, 2, !dbg !103
  br i1 %53, label %54, label %82, !dbg !104

54:                                               ; preds = %51
  call void @llvm.dbg.declare(metadata i32* %23, metadata !105, metadata !DIExpression()), !dbg !107
  %55 = load i32, i32* %22, align 4, !dbg !108
  store i32 %55, i32* %7, align 4
  call void @llvm.dbg.declare(metadata i32* %7, metadata !109, metadata !DIExpression()), !dbg !113
  call void @llvm.dbg.declare(metadata i32* %8, metadata !115, metadata !DIExpression()), !dbg !116
  %56 = load i32, i32* %7, align 4, !dbg !117
  store i32 %56, i32* %8, align 4, !dbg !116
  %57 = load i32, i32* %7, align 4, !dbg !118
  %58 = icmp sge i32 %57, 0, !dbg !120
  br i1 %58, label %59, label %60, !dbg !121

59:                                               ; preds = %54
  br label %63, !dbg !122

60:                                               ; preds = %54
  %61 = load i32, i32* %7, align 4, !dbg !123
  %62 = sub nsw i32 0, %61, !dbg !124
  store i32 %62, i32* %8, align 4, !dbg !125
  br label %63, !dbg !126

63:                                               ; preds = %59, %60
  call void @llvm.dbg.label(metadata !127), !dbg !128
  %64 = load i32, i32* %8, align 4, !dbg !129
  %65 = add nsw i32 %64, 100, !dbg !129
  store i32 %65, i32* %8, align 4, !dbg !129
  %66 = load i32, i32* %8, align 4, !dbg !130
  store i32 %66, i32* %23, align 4, !dbg !107
  %67 = load i32, i32* %23, align 4, !dbg !131
  store i64* %21, i64** %17, align 8
  call void @llvm.dbg.declare(metadata i64** %17, metadata !24, metadata !DIExpression()), !dbg !132
  store i32 %67, i32* %18, align 4
  call void @llvm.dbg.declare(metadata i32* %18, metadata !31, metadata !DIExpression()), !dbg !134
  call void @llvm.dbg.declare(metadata i64* %19, metadata !33, metadata !DIExpression()), !dbg !135
  %68 = load i64*, i64** %17, align 8, !dbg !136
  %69 = load i64, i64* %68, align 8, !dbg !137
  store i64 %69, i64* %19, align 8, !dbg !135
  %70 = load i64, i64* %19, align 8, !dbg !138
  %71 = load i32, i32* %18, align 4, !dbg !139
  %72 = sext i32 %71 to i64, !dbg !139
  %73 = add nsw i64 %70, %72, !dbg !140
  %74 = load i64*, i64** %17, align 8, !dbg !141
  store i64 %73, i64* %74, align 8, !dbg !142
  %75 = load i64, i64* @seen, align 8, !dbg !143
  %76 = add nsw i64 %75, 1, !dbg !143
  store i64 %76, i64* @seen, align 8, !dbg !143
  %77 = load i64, i64* %20, align 8, !dbg !144
  %78 = add nsw i64 %77, 1, !dbg !144
  store i64 %78, i64* %20, align 8, !dbg !144
  br label %79, !dbg !145

79:                                               ; preds = %63
  %80 = load i32, i32* %22, align 4, !dbg !146
  %81 = add nsw i32 %80, 2, !dbg !146
  store i32 %81, i32* %22, align 4, !dbg !146
  br label %51, !dbg !147, !llvm.loop !148

82:                                               ; preds = %51
  %83 = load i64, i64* %20, align 8, !dbg !151
  %84 = trunc i64 %83 to i32, !dbg !152
  %85 = sub nsw i32 %84, 3, !dbg !153
  store i32 %85, i32* %3, align 4
  call void @llvm.dbg.declare(metadata i32* %3, metadata !154, metadata !DIExpression()), !dbg !158
  call void @llvm.dbg.declare(metadata i64* %4, metadata !160, metadata !DIExpression()), !dbg !161
  store i64 0, i64* %4, align 8, !dbg !161
  call void @llvm.dbg.declare(metadata i32* %5, metadata !162, metadata !DIExpression()), !dbg !164
  store i32 1, i32* %5, align 4, !dbg !164
  br label %86, !dbg !165

86:                                               ; preds = %90, %82
  %87 = load i32, i32* %5, align 4, !dbg !166
  %88 = load i32, i32* %3, align 4, !dbg !168
  %89 = icmp sle i32 %87, %88, !dbg !169
  br i1 %89, label %90, label %103, !dbg !170

90:                                               ; preds = %86
  call void @llvm.dbg.declare(metadata i64* %6, metadata !171, metadata !DIExpression()), !dbg !173
  %91 = load i32, i32* %5, align 4, !dbg !174
  %92 = sext i32 %91 to i64, !dbg !174
  store i64 %92, i64* %1, align 8
  call void @llvm.dbg.declare(metadata i64* %1, metadata !54, metadata !DIExpression()), !dbg !175
  call void @llvm.dbg.declare(metadata i64* %2, metadata !59, metadata !DIExpression()), !dbg !177
  %93 = load i64, i64* %1, align 8, !dbg !178
  %94 = mul nsw i64 %93, 2, !dbg !179
  store i64 %94, i64* %2, align 8, !dbg !177
  %95 = load i64, i64* %2, align 8, !dbg !180
  %96 = add nsw i64 %95, 1, !dbg !180
  store i64 %96, i64* %2, align 8, !dbg !180
  %97 = load i64, i64* %2, align 8, !dbg !181
  store i64 %97, i64* %6, align 8, !dbg !173
  %98 = load i64, i64* %6, align 8, !dbg !182
  %99 = load i64, i64* %4, align 8, !dbg !183
  %100 = add nsw i64 %99, %98, !dbg !183
  store i64 %100, i64* %4, align 8, !dbg !183
  %101 = load i32, i32* %5, align 4, !dbg !184
  %102 = add nsw i32 %101, 1, !dbg !184
  store i32 %102, i32* %5, align 4, !dbg !184
  br label %86, !dbg !185, !llvm.loop !186

103:                                              ; preds = %86
  %104 = load i64, i64* %4, align 8, !dbg !188
  %105 = load i64, i64* %21, align 8, !dbg !189
  %106 = add nsw i64 %105, %104, !dbg !189
  store i64 %106, i64* %21, align 8, !dbg !189
  %107 = call i64 @descend(i32 signext 2) #4, !dbg !190
  %108 = load i64, i64* %21, align 8, !dbg !191
  %109 = add nsw i64 %108, %107, !dbg !191
  store i64 %109, i64* %21, align 8, !dbg !191
  %110 = load i64, i64* %21, align 8, !dbg !192
  store i64 %110, i64* @seen, align 8, !dbg !193
  ret i32 0, !dbg !194
}

; Function Attrs: noinline nounwind optnone
define internal i64 @descend(i32 signext %0) #0 !dbg !195 {
  %2 = alloca i64, align 8
  %3 = alloca i64, align 8
  %4 = alloca i64, align 8
  %5 = alloca i64, align 8
  %6 = alloca i64, align 8
  %7 = alloca i64, align 8
  %8 = alloca i64, align 8
  %9 = alloca i64, align 8
  %10 = alloca i32, align 4
  %11 = alloca i64, align 8
  %12 = alloca i64, align 8
  store i32 %0, i32* %10, align 4
  call void @llvm.dbg.declare(metadata i32* %10, metadata !196, metadata !DIExpression()), !dbg !197
  call void @llvm.dbg.declare(metadata i64* %11, metadata !198, metadata !DIExpression()), !dbg !199
  %13 = load i32, i32* %10, align 4, !dbg !200
  %14 = sext i32 %13 to i64, !dbg !200
  store i64 %14, i64* %8, align 8
  call void @llvm.dbg.declare(metadata i64* %8, metadata !54, metadata !DIExpression()), !dbg !201
  call void @llvm.dbg.declare(metadata i64* %9, metadata !59, metadata !DIExpression()), !dbg !203
  %15 = load i64, i64* %8, align 8, !dbg !204
  %16 = mul nsw i64 %15, 2, !dbg !205
  store i64 %16, i64* %9, align 8, !dbg !203
  %17 = load i64, i64* %9, align 8, !dbg !206
  %18 = add nsw i64 %17, 1, !dbg !206
  store i64 %18, i64* %9, align 8, !dbg !206
  %19 = load i64, i64* %9, align 8, !dbg !207
  store i64 %19, i64* %11, align 8, !dbg !199
  %20 = load i32, i32* %10, align 4, !dbg !208
  %21 = icmp sgt i32 %20, 0, !dbg !210
  br i1 %21, label %22, label %48, !dbg !211

22:                                               ; preds = %1
  call void @llvm.dbg.declare(metadata i64* %12, metadata !212, metadata !DIExpression()), !dbg !214
  %23 = load i32, i32* %10, align 4, !dbg !215
  %24 = sub nsw i32 %23, 1, !dbg !216
  %25 = call i64 @descend(i32 signext %24) #4, !dbg !217
  store i64 %25, i64* %12, align 8, !dbg !214
  %26 = load i64, i64* %12, align 8, !dbg !218
  %27 = load i32, i32* %10, align 4, !dbg !219
  %28 = sext i32 %27 to i64, !dbg !219
  store i64 %26, i64* %4, align 8
  call void @llvm.dbg.declare(metadata i64* %4, metadata !66, metadata !DIExpression()) #2, !dbg !220
  store i64 %28, i64* %5, align 8
  call void @llvm.dbg.declare(metadata i64* %5, metadata !72, metadata !DIExpression()) #2, !dbg !222
  call void @llvm.dbg.declare(metadata i64* %6, metadata !74, metadata !DIExpression()) #2, !dbg !223
  %29 = load i64, i64* %4, align 8, !dbg !224
  %30 = load i64, i64* %5, align 8, !dbg !225
  %31 = add nsw i64 %29, %30, !dbg !226
  store i64 %31, i64* %6, align 8, !dbg !223
  call void @llvm.dbg.declare(metadata i64* %7, metadata !79, metadata !DIExpression()) #2, !dbg !227
  %32 = load i64, i64* %6, align 8, !dbg !228
  store i64 %32, i64* %2, align 8
  call void @llvm.dbg.declare(metadata i64* %2, metadata !54, metadata !DIExpression()) #2, !dbg !229
  call void @llvm.dbg.declare(metadata i64* %3, metadata !59, metadata !DIExpression()) #2, !dbg !231
  %33 = load i64, i64* %2, align 8, !dbg !232
  %34 = mul nsw i64 %33, 2, !dbg !233
  store i64 %34, i64* %3, align 8, !dbg !231
  %35 = load i64, i64* %3, align 8, !dbg !234
  %36 = add nsw i64 %35, 1, !dbg !234
  store i64 %36, i64* %3, align 8, !dbg !234
  %37 = load i64, i64* %3, align 8, !dbg !235
  store i64 %37, i64* %7, align 8, !dbg !227
  %38 = load i64, i64* %7, align 8, !dbg !236
  %39 = load i64, i64* %6, align 8, !dbg !237
  %40 = add nsw i64 %39, %38, !dbg !237
  store i64 %40, i64* %6, align 8, !dbg !237
  %41 = load i64, i64* %5, align 8, !dbg !238
  %42 = call i64 @plain(i64 signext %41) #3, !dbg !239
  %43 = load i64, i64* %6, align 8, !dbg !240
  %44 = add nsw i64 %43, %42, !dbg !240
  store i64 %44, i64* %6, align 8, !dbg !240
  %45 = load i64, i64* %6, align 8, !dbg !241
  %46 = load i64, i64* %11, align 8, !dbg !242
  %47 = add nsw i64 %46, %45, !dbg !242
  store i64 %47, i64* %11, align 8, !dbg !242
  br label %48, !dbg !243

48:                                               ; preds = %22, %1
  %49 = load i64, i64* %11, align 8, !dbg !244
  ret i64 %49, !dbg !245
}

; Function Attrs: nofree nosync nounwind readnone speculatable willreturn
declare void @llvm.dbg.label(metadata) #1

attributes #0 = { noinline nounwind optnone "frame-pointer"="all" "min-legal-vector-width"="0" "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="mips64r2" "target-features"="+mips64r2,-noabicalls" }
attributes #1 = { nofree nosync nounwind readnone speculatable willreturn }
attributes #2 = { nounwind }
attributes #3 = { nobuiltin nounwind "no-builtins" }
attributes #4 = { nobuiltin "no-builtins" }

!llvm.dbg.cu = !{!2}
!llvm.module.flags = !{!9, !10, !11, !12, !13}
!llvm.ident = !{!14}

!0 = !DIGlobalVariableExpression(var: !1, expr: !DIExpression())
!1 = distinct !DIGlobalVariable(name: "seen", scope: !2, file: !3, line: 4, type: !8, isLocal: true, isDefinition: true)
!2 = distinct !DICompileUnit(language: DW_LANG_C99, file: !3, producer: "Debian clang version 13.0.1-11+b2", isOptimized: false, runtimeVersion: 0, emissionKind: FullDebug, enums: !4, retainedTypes: !5, globals: !7, splitDebugInlining: false, nameTableKind: None)
!3 = !DIFile(filename: "inlined.c", directory: ".")
!4 = !{}
!5 = !{!6}
!6 = !DIBasicType(name: "int", size: 32, encoding: DW_ATE_signed)
!7 = !{!0}
!8 = !DIBasicType(name: "long int", size: 64, encoding: DW_ATE_signed)
!9 = !{i32 7, !"Dwarf Version", i32 4}
!10 = !{i32 2, !"Debug Info Version", i32 3}
!11 = !{i32 1, !"wchar_size", i32 4}
!12 = !{i32 7, !"PIC Level", i32 1}
!13 = !{i32 7, !"frame-pointer", i32 2}
!14 = !{!"Debian clang version 13.0.1-11+b2"}
!15 = distinct !DISubprogram(name: "plain", scope: !3, file: !3, line: 34, type: !16, scopeLine: 35, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !4)
!16 = !DISubroutineType(types: !17)
!17 = !{!8, !8}
!18 = !DILocalVariable(name: "n", arg: 1, scope: !15, file: !3, line: 34, type: !8)
!19 = !DILocation(line: 34, column: 17, scope: !15)
!20 = !DILocalVariable(name: "total", scope: !15, file: !3, line: 36, type: !8)
!21 = !DILocation(line: 36, column: 10, scope: !15)
!22 = !DILocation(line: 36, column: 18, scope: !15)
!23 = !DILocation(line: 36, column: 20, scope: !15)
!24 = !DILocalVariable(name: "counter", arg: 1, scope: !25, file: !3, line: 6, type: !28)
!25 = distinct !DISubprogram(name: "note", scope: !3, file: !3, line: 6, type: !26, scopeLine: 7, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition, unit: !2, retainedNodes: !4)
!26 = !DISubroutineType(types: !27)
!27 = !{null, !28, !6}
!28 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !8, size: 64)
!29 = !DILocation(line: 6, column: 24, scope: !25, inlinedAt: !30)
!30 = distinct !DILocation(line: 37, column: 5, scope: !15)
!31 = !DILocalVariable(name: "amount", arg: 2, scope: !25, file: !3, line: 6, type: !6)
!32 = !DILocation(line: 6, column: 37, scope: !25, inlinedAt: !30)
!33 = !DILocalVariable(name: "before", scope: !25, file: !3, line: 8, type: !8)
!34 = !DILocation(line: 8, column: 10, scope: !25, inlinedAt: !30)
!35 = !DILocation(line: 8, column: 20, scope: !25, inlinedAt: !30)
!36 = !DILocation(line: 8, column: 19, scope: !25, inlinedAt: !30)
!37 = !DILocation(line: 9, column: 16, scope: !25, inlinedAt: !30)
!38 = !DILocation(line: 9, column: 25, scope: !25, inlinedAt: !30)
!39 = !DILocation(line: 9, column: 23, scope: !25, inlinedAt: !30)
!40 = !DILocation(line: 9, column: 6, scope: !25, inlinedAt: !30)
!41 = !DILocation(line: 9, column: 14, scope: !25, inlinedAt: !30)
!42 = !DILocation(line: 10, column: 9, scope: !25, inlinedAt: !30)
!43 = !DILocation(line: 38, column: 11, scope: !15)
!44 = !DILocation(line: 39, column: 12, scope: !15)
!45 = !DILocation(line: 39, column: 5, scope: !15)
!46 = distinct !DISubprogram(name: "main", scope: !3, file: !3, line: 52, type: !47, scopeLine: 53, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !4)
!47 = !DISubroutineType(types: !5)
!48 = !DILocalVariable(name: "n", scope: !46, file: !3, line: 54, type: !8)
!49 = !DILocation(line: 54, column: 10, scope: !46)
!50 = !DILocalVariable(name: "total", scope: !46, file: !3, line: 55, type: !8)
!51 = !DILocation(line: 55, column: 10, scope: !46)
!52 = !DILocation(line: 55, column: 24, scope: !46)
!53 = !DILocation(line: 55, column: 26, scope: !46)
!54 = !DILocalVariable(name: "n", arg: 1, scope: !55, file: !56, line: 5, type: !8)
!55 = distinct !DISubprogram(name: "twice", scope: !56, file: !56, line: 5, type: !16, scopeLine: 6, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition, unit: !2, retainedNodes: !4)
!56 = !DIFile(filename: "./inlined.h", directory: ".")
!57 = !DILocation(line: 5, column: 24, scope: !55, inlinedAt: !58)
!58 = distinct !DILocation(line: 55, column: 18, scope: !46)
!59 = !DILocalVariable(name: "doubled", scope: !55, file: !56, line: 7, type: !8)
!60 = !DILocation(line: 7, column: 10, scope: !55, inlinedAt: !58)
!61 = !DILocation(line: 7, column: 20, scope: !55, inlinedAt: !58)
!62 = !DILocation(line: 7, column: 22, scope: !55, inlinedAt: !58)
!63 = !DILocation(line: 8, column: 13, scope: !55, inlinedAt: !58)
!64 = !DILocation(line: 9, column: 12, scope: !55, inlinedAt: !58)
!65 = !DILocation(line: 56, column: 18, scope: !46)
!66 = !DILocalVariable(name: "n", arg: 1, scope: !67, file: !56, line: 12, type: !8)
!67 = distinct !DISubprogram(name: "mix", scope: !56, file: !56, line: 12, type: !68, scopeLine: 13, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition, unit: !2, retainedNodes: !4)
!68 = !DISubroutineType(types: !69)
!69 = !{!8, !8, !8}
!70 = !DILocation(line: 12, column: 22, scope: !67, inlinedAt: !71)
!71 = distinct !DILocation(line: 56, column: 14, scope: !46)
!72 = !DILocalVariable(name: "m", arg: 2, scope: !67, file: !56, line: 12, type: !8)
!73 = !DILocation(line: 12, column: 30, scope: !67, inlinedAt: !71)
!74 = !DILocalVariable(name: "total", scope: !67, file: !56, line: 14, type: !8)
!75 = !DILocation(line: 14, column: 10, scope: !67, inlinedAt: !71)
!76 = !DILocation(line: 14, column: 18, scope: !67, inlinedAt: !71)
!77 = !DILocation(line: 14, column: 22, scope: !67, inlinedAt: !71)
!78 = !DILocation(line: 14, column: 20, scope: !67, inlinedAt: !71)
!79 = !DILocalVariable(name: "n", scope: !80, file: !56, line: 16, type: !8)
!80 = distinct !DILexicalBlock(scope: !67, file: !56, line: 15, column: 5)
!81 = !DILocation(line: 16, column: 14, scope: !80, inlinedAt: !71)
!82 = !DILocation(line: 16, column: 24, scope: !80, inlinedAt: !71)
!83 = !DILocation(line: 5, column: 24, scope: !55, inlinedAt: !84)
!84 = distinct !DILocation(line: 16, column: 18, scope: !80, inlinedAt: !71)
!85 = !DILocation(line: 7, column: 10, scope: !55, inlinedAt: !84)
!86 = !DILocation(line: 7, column: 20, scope: !55, inlinedAt: !84)
!87 = !DILocation(line: 7, column: 22, scope: !55, inlinedAt: !84)
!88 = !DILocation(line: 8, column: 13, scope: !55, inlinedAt: !84)
!89 = !DILocation(line: 9, column: 12, scope: !55, inlinedAt: !84)
!90 = !DILocation(line: 17, column: 18, scope: !80, inlinedAt: !71)
!91 = !DILocation(line: 17, column: 15, scope: !80, inlinedAt: !71)
!92 = !DILocation(line: 19, column: 20, scope: !67, inlinedAt: !71)
!93 = !DILocation(line: 19, column: 14, scope: !67, inlinedAt: !71)
!94 = !DILocation(line: 19, column: 11, scope: !67, inlinedAt: !71)
!95 = !DILocation(line: 20, column: 12, scope: !67, inlinedAt: !71)
!96 = !DILocation(line: 56, column: 11, scope: !46)
!97 = !DILocalVariable(name: "i", scope: !98, file: !3, line: 57, type: !6)
!98 = distinct !DILexicalBlock(scope: !46, file: !3, line: 57, column: 5)
!99 = !DILocation(line: 57, column: 14, scope: !98)
!100 = !DILocation(line: 57, column: 10, scope: !98)
!101 = !DILocation(line: 57, column: 22, scope: !102)
!102 = distinct !DILexicalBlock(scope: !98, file: !3, line: 57, column: 5)
!103 = !DILocation(line: 57, column: 24, scope: !102)
!104 = !DILocation(line: 57, column: 5, scope: !98)
!105 = !DILocalVariable(name: "size", scope: !106, file: !3, line: 58, type: !6)
!106 = distinct !DILexicalBlock(scope: !102, file: !3, line: 57, column: 37)
!107 = !DILocation(line: 58, column: 13, scope: !106)
!108 = !DILocation(line: 58, column: 30, scope: !106)
!109 = !DILocalVariable(name: "n", arg: 1, scope: !110, file: !3, line: 23, type: !6)
!110 = distinct !DISubprogram(name: "magnitude", scope: !3, file: !3, line: 23, type: !111, scopeLine: 24, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition, unit: !2, retainedNodes: !4)
!111 = !DISubroutineType(types: !112)
!112 = !{!6, !6}
!113 = !DILocation(line: 23, column: 26, scope: !110, inlinedAt: !114)
!114 = distinct !DILocation(line: 58, column: 20, scope: !106)
!115 = !DILocalVariable(name: "result", scope: !110, file: !3, line: 25, type: !6)
!116 = !DILocation(line: 25, column: 9, scope: !110, inlinedAt: !114)
!117 = !DILocation(line: 25, column: 18, scope: !110, inlinedAt: !114)
!118 = !DILocation(line: 26, column: 9, scope: !119, inlinedAt: !114)
!119 = distinct !DILexicalBlock(scope: !110, file: !3, line: 26, column: 9)
!120 = !DILocation(line: 26, column: 11, scope: !119, inlinedAt: !114)
!121 = !DILocation(line: 26, column: 9, scope: !110, inlinedAt: !114)
!122 = !DILocation(line: 27, column: 9, scope: !119, inlinedAt: !114)
!123 = !DILocation(line: 28, column: 15, scope: !110, inlinedAt: !114)
!124 = !DILocation(line: 28, column: 14, scope: !110, inlinedAt: !114)
!125 = !DILocation(line: 28, column: 12, scope: !110, inlinedAt: !114)
!126 = !DILocation(line: 28, column: 5, scope: !110, inlinedAt: !114)
!127 = !DILabel(scope: !110, name: "done", file: !3, line: 29)
!128 = !DILocation(line: 29, column: 1, scope: !110, inlinedAt: !114)
!129 = !DILocation(line: 30, column: 12, scope: !110, inlinedAt: !114)
!130 = !DILocation(line: 31, column: 12, scope: !110, inlinedAt: !114)
!131 = !DILocation(line: 59, column: 22, scope: !106)
!132 = !DILocation(line: 6, column: 24, scope: !25, inlinedAt: !133)
!133 = distinct !DILocation(line: 59, column: 9, scope: !106)
!134 = !DILocation(line: 6, column: 37, scope: !25, inlinedAt: !133)
!135 = !DILocation(line: 8, column: 10, scope: !25, inlinedAt: !133)
!136 = !DILocation(line: 8, column: 20, scope: !25, inlinedAt: !133)
!137 = !DILocation(line: 8, column: 19, scope: !25, inlinedAt: !133)
!138 = !DILocation(line: 9, column: 16, scope: !25, inlinedAt: !133)
!139 = !DILocation(line: 9, column: 25, scope: !25, inlinedAt: !133)
!140 = !DILocation(line: 9, column: 23, scope: !25, inlinedAt: !133)
!141 = !DILocation(line: 9, column: 6, scope: !25, inlinedAt: !133)
!142 = !DILocation(line: 9, column: 14, scope: !25, inlinedAt: !133)
!143 = !DILocation(line: 10, column: 9, scope: !25, inlinedAt: !133)
!144 = !DILocation(line: 60, column: 10, scope: !106)
!145 = !DILocation(line: 61, column: 5, scope: !106)
!146 = !DILocation(line: 57, column: 31, scope: !102)
!147 = !DILocation(line: 57, column: 5, scope: !102)
!148 = distinct !{!148, !104, !149, !150}
!149 = !DILocation(line: 61, column: 5, scope: !98)
!150 = !{!"llvm.loop.mustprogress"}
!151 = !DILocation(line: 62, column: 26, scope: !46)
!152 = !DILocation(line: 62, column: 21, scope: !46)
!153 = !DILocation(line: 62, column: 28, scope: !46)
!154 = !DILocalVariable(name: "n", arg: 1, scope: !155, file: !3, line: 13, type: !6)
!155 = distinct !DISubprogram(name: "sum_to", scope: !3, file: !3, line: 13, type: !156, scopeLine: 14, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition, unit: !2, retainedNodes: !4)
!156 = !DISubroutineType(types: !157)
!157 = !{!8, !6}
!158 = !DILocation(line: 13, column: 24, scope: !155, inlinedAt: !159)
!159 = distinct !DILocation(line: 62, column: 14, scope: !46)
!160 = !DILocalVariable(name: "total", scope: !155, file: !3, line: 15, type: !8)
!161 = !DILocation(line: 15, column: 10, scope: !155, inlinedAt: !159)
!162 = !DILocalVariable(name: "i", scope: !163, file: !3, line: 16, type: !6)
!163 = distinct !DILexicalBlock(scope: !155, file: !3, line: 16, column: 5)
!164 = !DILocation(line: 16, column: 14, scope: !163, inlinedAt: !159)
!165 = !DILocation(line: 16, column: 10, scope: !163, inlinedAt: !159)
!166 = !DILocation(line: 16, column: 21, scope: !167, inlinedAt: !159)
!167 = distinct !DILexicalBlock(scope: !163, file: !3, line: 16, column: 5)
!168 = !DILocation(line: 16, column: 26, scope: !167, inlinedAt: !159)
!169 = !DILocation(line: 16, column: 23, scope: !167, inlinedAt: !159)
!170 = !DILocation(line: 16, column: 5, scope: !163, inlinedAt: !159)
!171 = !DILocalVariable(name: "part", scope: !172, file: !3, line: 17, type: !8)
!172 = distinct !DILexicalBlock(scope: !167, file: !3, line: 16, column: 34)
!173 = !DILocation(line: 17, column: 14, scope: !172, inlinedAt: !159)
!174 = !DILocation(line: 17, column: 27, scope: !172, inlinedAt: !159)
!175 = !DILocation(line: 5, column: 24, scope: !55, inlinedAt: !176)
!176 = distinct !DILocation(line: 17, column: 21, scope: !172, inlinedAt: !159)
!177 = !DILocation(line: 7, column: 10, scope: !55, inlinedAt: !176)
!178 = !DILocation(line: 7, column: 20, scope: !55, inlinedAt: !176)
!179 = !DILocation(line: 7, column: 22, scope: !55, inlinedAt: !176)
!180 = !DILocation(line: 8, column: 13, scope: !55, inlinedAt: !176)
!181 = !DILocation(line: 9, column: 12, scope: !55, inlinedAt: !176)
!182 = !DILocation(line: 18, column: 18, scope: !172, inlinedAt: !159)
!183 = !DILocation(line: 18, column: 15, scope: !172, inlinedAt: !159)
!184 = !DILocation(line: 16, column: 30, scope: !167, inlinedAt: !159)
!185 = !DILocation(line: 16, column: 5, scope: !167, inlinedAt: !159)
!186 = distinct !{!186, !170, !187, !150}
!187 = !DILocation(line: 19, column: 5, scope: !163, inlinedAt: !159)
!188 = !DILocation(line: 20, column: 12, scope: !155, inlinedAt: !159)
!189 = !DILocation(line: 62, column: 11, scope: !46)
!190 = !DILocation(line: 63, column: 14, scope: !46)
!191 = !DILocation(line: 63, column: 11, scope: !46)
!192 = !DILocation(line: 64, column: 12, scope: !46)
!193 = !DILocation(line: 64, column: 10, scope: !46)
!194 = !DILocation(line: 65, column: 5, scope: !46)
!195 = distinct !DISubprogram(name: "descend", scope: !3, file: !3, line: 42, type: !156, scopeLine: 43, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition, unit: !2, retainedNodes: !4)
!196 = !DILocalVariable(name: "n", arg: 1, scope: !195, file: !3, line: 42, type: !6)
!197 = !DILocation(line: 42, column: 25, scope: !195)
!198 = !DILocalVariable(name: "total", scope: !195, file: !3, line: 44, type: !8)
!199 = !DILocation(line: 44, column: 10, scope: !195)
!200 = !DILocation(line: 44, column: 24, scope: !195)
!201 = !DILocation(line: 5, column: 24, scope: !55, inlinedAt: !202)
!202 = distinct !DILocation(line: 44, column: 18, scope: !195)
!203 = !DILocation(line: 7, column: 10, scope: !55, inlinedAt: !202)
!204 = !DILocation(line: 7, column: 20, scope: !55, inlinedAt: !202)
!205 = !DILocation(line: 7, column: 22, scope: !55, inlinedAt: !202)
!206 = !DILocation(line: 8, column: 13, scope: !55, inlinedAt: !202)
!207 = !DILocation(line: 9, column: 12, scope: !55, inlinedAt: !202)
!208 = !DILocation(line: 45, column: 9, scope: !209)
!209 = distinct !DILexicalBlock(scope: !195, file: !3, line: 45, column: 9)
!210 = !DILocation(line: 45, column: 11, scope: !209)
!211 = !DILocation(line: 45, column: 9, scope: !195)
!212 = !DILocalVariable(name: "rest", scope: !213, file: !3, line: 46, type: !8)
!213 = distinct !DILexicalBlock(scope: !209, file: !3, line: 45, column: 16)
!214 = !DILocation(line: 46, column: 14, scope: !213)
!215 = !DILocation(line: 46, column: 29, scope: !213)
!216 = !DILocation(line: 46, column: 31, scope: !213)
!217 = !DILocation(line: 46, column: 21, scope: !213)
!218 = !DILocation(line: 47, column: 22, scope: !213)
!219 = !DILocation(line: 47, column: 28, scope: !213)
!220 = !DILocation(line: 12, column: 22, scope: !67, inlinedAt: !221)
!221 = distinct !DILocation(line: 47, column: 18, scope: !213)
!222 = !DILocation(line: 12, column: 30, scope: !67, inlinedAt: !221)
!223 = !DILocation(line: 14, column: 10, scope: !67, inlinedAt: !221)
!224 = !DILocation(line: 14, column: 18, scope: !67, inlinedAt: !221)
!225 = !DILocation(line: 14, column: 22, scope: !67, inlinedAt: !221)
!226 = !DILocation(line: 14, column: 20, scope: !67, inlinedAt: !221)
!227 = !DILocation(line: 16, column: 14, scope: !80, inlinedAt: !221)
!228 = !DILocation(line: 16, column: 24, scope: !80, inlinedAt: !221)
!229 = !DILocation(line: 5, column: 24, scope: !55, inlinedAt: !230)
!230 = distinct !DILocation(line: 16, column: 18, scope: !80, inlinedAt: !221)
!231 = !DILocation(line: 7, column: 10, scope: !55, inlinedAt: !230)
!232 = !DILocation(line: 7, column: 20, scope: !55, inlinedAt: !230)
!233 = !DILocation(line: 7, column: 22, scope: !55, inlinedAt: !230)
!234 = !DILocation(line: 8, column: 13, scope: !55, inlinedAt: !230)
!235 = !DILocation(line: 9, column: 12, scope: !55, inlinedAt: !230)
!236 = !DILocation(line: 17, column: 18, scope: !80, inlinedAt: !221)
!237 = !DILocation(line: 17, column: 15, scope: !80, inlinedAt: !221)
!238 = !DILocation(line: 19, column: 20, scope: !67, inlinedAt: !221)
!239 = !DILocation(line: 19, column: 14, scope: !67, inlinedAt: !221)
!240 = !DILocation(line: 19, column: 11, scope: !67, inlinedAt: !221)
!241 = !DILocation(line: 20, column: 12, scope: !67, inlinedAt: !221)
!242 = !DILocation(line: 47, column: 15, scope: !213)
!243 = !DILocation(line: 48, column: 5, scope: !213)
!244 = !DILocation(line: 49, column: 12, scope: !195)
!245 = !DILocation(line: 49, column: 5, scope: !195)
