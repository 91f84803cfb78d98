; ModuleID = 'swapped.c'
source_filename = "swapped.c"
target datalayout = "e-m:e-i8:8:32-i16:16:32-i64:64-n32:64-S128"
target triple = "mips64el-unknown-linux-gnu"

%struct.header = type { i64, %struct.header* }

@free_list = global %struct.header* null, align 8, !dbg !0
@arena_used = global i64 0, align 8, !dbg !21
@arena = global [1024 x i64] zeroinitializer, align 8, !dbg !16
@small = global i64* null, align 8, !dbg !23
@large = global i64* null, align 8, !dbg !25
@.str = private unnamed_addr constant [5 x i8] c"last\00", align 1

; Function Attrs: noinline nounwind optnone
define i8* @malloc(i64 zeroext %0) #0 !dbg !33 {
  %2 = alloca i8*, align 8
  %3 = alloca i64, align 8
  %4 = alloca %struct.header**, align 8
  %5 = alloca %struct.header*, align 8
  %6 = alloca i64*, align 8
  %7 = alloca %struct.header*, align 8
  store i64 %0, i64* %3, align 8
  call void @llvm.dbg.declare(metadata i64* %3, metadata !37, metadata !DIExpression()), !dbg !38
  %8 = load i64, i64* %3, align 8, !dbg !39
  %9 = add i64 %8, 7, !dbg !40
  %10 = udiv i64 %9, 8, !dbg !41
  %11 = mul i64 %10, 8, !dbg !42
  store i64 %11, i64* %3, align 8, !dbg !43
  call void @llvm.dbg.declare(metadata %struct.header*** %4, metadata !44, metadata !DIExpression()), !dbg !47
  store %struct.header** @free_list, %struct.header*** %4, align 8, !dbg !47
  br label %12, !dbg !48

12:                                               ; preds = %33, %1
  %13 = load %struct.header**, %struct.header*** %4, align 8, !dbg !49
  %14 = load %struct.header*, %struct.header** %13, align 8, !dbg !51
  %15 = icmp ne %struct.header* %14, null, !dbg !52
  br i1 %15, label %16, label %37, !dbg !52

16:                                               ; preds = %12
  call void @llvm.dbg.declare(metadata %struct.header** %5, metadata !53, metadata !DIExpression()), !dbg !55
  %17 = load %struct.header**, %struct.header*** %4, align 8, !dbg !56
  %18 = load %struct.header*, %struct.header** %17, align 8, !dbg !57
  store %struct.header* %18, %struct.header** %5, align 8, !dbg !55
  %19 = load %struct.header*, %struct.header** %5, align 8, !dbg !58
  %20 = getelementptr inbounds %struct.header, %struct.header* %19, i32 0, i32 0, !dbg !60
  %21 = load i64, i64* %20, align 8, !dbg !60
  %22 = load i64, i64* %3, align 8, !dbg !61
  %23 = icmp uge i64 %21, %22, !dbg !62
  br i1 %23, label %24, label %32, !dbg !63

24:                                               ; preds = %16
  %25 = load %struct.header*, %struct.header** %5, align 8, !dbg !64
  %26 = getelementptr inbounds %struct.header, %struct.header* %25, i32 0, i32 1, !dbg !66
  %27 = load %struct.header*, %struct.header** %26, align 8, !dbg !66
  %28 = load %struct.header**, %struct.header*** %4, align 8, !dbg !67
  store %struct.header* %27, %struct.header** %28, align 8, !dbg !68
  %29 = load %struct.header*, %struct.header** %5, align 8, !dbg !69
  %30 = getelementptr inbounds %struct.header, %struct.header* %29, i64 1, !dbg !70
  %31 = bitcast %struct.header* %30 to i8*, !dbg !69
  store i8* %31, i8** %2, align 8, !dbg !71
  br label %60, !dbg !71

32:                                               ; preds = %16
  br label %33, !dbg !72

33:                                               ; preds = %32
  %34 = load %struct.header**, %struct.header*** %4, align 8, !dbg !73
  %35 = load %struct.header*, %struct.header** %34, align 8, !dbg !74
  %36 = getelementptr inbounds %struct.header, %struct.header* %35, i32 0, i32 1, !dbg !75
  store %struct.header** %36, %struct.header*** %4, align 8, !dbg !76
  br label %12, !dbg !77, !llvm.loop !78

37:                                               ; preds = %12
  %38 = load i64, i64* @arena_used, align 8, !dbg !81
  %39 = add i64 %38, 16, !dbg !83
  %40 = load i64, i64* %3, align 8, !dbg !84
  %41 = add i64 %39, %40, !dbg !85
  %42 = icmp ugt i64 %41, 8192, !dbg !86
  br i1 %42, label %43, label %44, !dbg !87

43:                                               ; preds = %37
  store i8* null, i8** %2, align 8, !dbg !88
  br label %60, !dbg !88

44:                                               ; preds = %37
  call void @llvm.dbg.declare(metadata i64** %6, metadata !89, metadata !DIExpression()), !dbg !90
  %45 = load i64, i64* @arena_used, align 8, !dbg !91
  %46 = udiv i64 %45, 8, !dbg !92
  %47 = getelementptr inbounds [1024 x i64], [1024 x i64]* @arena, i64 0, i64 %46, !dbg !93
  store i64* %47, i64** %6, align 8, !dbg !90
  call void @llvm.dbg.declare(metadata %struct.header** %7, metadata !94, metadata !DIExpression()), !dbg !95
  %48 = load i64*, i64** %6, align 8, !dbg !96
  %49 = bitcast i64* %48 to %struct.header*, !dbg !97
  store %struct.header* %49, %struct.header** %7, align 8, !dbg !95
  %50 = load i64, i64* %3, align 8, !dbg !98
  %51 = add i64 16, %50, !dbg !99
  %52 = load i64, i64* @arena_used, align 8, !dbg !100
  %53 = add i64 %52, %51, !dbg !100
  store i64 %53, i64* @arena_used, align 8, !dbg !100
  %54 = load i64, i64* %3, align 8, !dbg !101
  %55 = load %struct.header*, %struct.header** %7, align 8, !dbg !102
  %56 = getelementptr inbounds %struct.header, %struct.header* %55, i32 0, i32 0, !dbg !103
  store i64 %54, i64* %56, align 8, !dbg !104
  %57 = load %struct.header*, %struct.header** %7, align 8, !dbg !105
  %58 = getelementptr inbounds %struct.header, %struct.header* %57, i64 1, !dbg !106
  %59 = bitcast %struct.header* %58 to i8*, !dbg !105
  store i8* %59, i8** %2, align 8, !dbg !107
  br label %60, !dbg !107

60:                                               ; preds = %44, %43, %24
  %61 = load i8*, i8** %2, align 8, !dbg !108
  ret i8* %61, !dbg !108
}

; Function Attrs: nofree nosync nounwind readnone speculatable willreturn
declare void @llvm.dbg.declare(metadata, metadata, metadata) #1

; Function Attrs: noinline nounwind optnone
define void @free(i8* %0) #0 !dbg !109 {
  %2 = alloca i8*, align 8
  %3 = alloca %struct.header*, align 8
  store i8* %0, i8** %2, align 8
  call void @llvm.dbg.declare(metadata i8** %2, metadata !112, metadata !DIExpression()), !dbg !113
  %4 = load i8*, i8** %2, align 8, !dbg !114
  %5 = icmp ne i8* %4, null, !dbg !114
  br i1 %5, label %7, label %6, !dbg !116

6:                                                ; preds = %1
  br label %16, !dbg !117

7:                                                ; preds = %1
  call void @llvm.dbg.declare(metadata %struct.header** %3, metadata !118, metadata !DIExpression()), !dbg !119
  %8 = load i8*, i8** %2, align 8, !dbg !120
  %9 = ptrtoint i8* %8 to i64, !dbg !121
  %10 = sub i64 %9, 16, !dbg !122
  %11 = inttoptr i64 %10 to %struct.header*, !dbg !123
  store %struct.header* %11, %struct.header** %3, align 8, !dbg !119
  %12 = load %struct.header*, %struct.header** @free_list, align 8, !dbg !124
  %13 = load %struct.header*, %struct.header** %3, align 8, !dbg !125
  %14 = getelementptr inbounds %struct.header, %struct.header* %13, i32 0, i32 1, !dbg !126
  store %struct.header* %12, %struct.header** %14, align 8, !dbg !127
  %15 = load %struct.header*, %struct.header** %3, align 8, !dbg !128
  store %struct.header* %15, %struct.header** @free_list, align 8, !dbg !129
  br label %16, !dbg !130

16:                                               ; preds = %7, %6
  ret void, !dbg !130
}

; Function Attrs: noinline nounwind optnone
define void @swap(i8* %0, i8* %1, i64 signext %2) #0 !dbg !131 {
  %4 = alloca i8*, align 8
  %5 = alloca i8*, align 8
  %6 = alloca i64, align 8
  %7 = alloca i8*, align 8
  %8 = alloca i8*, align 8
  %9 = alloca i8, align 1
  store i8* %0, i8** %4, align 8
  call void @llvm.dbg.declare(metadata i8** %4, metadata !134, metadata !DIExpression()), !dbg !135
  store i8* %1, i8** %5, align 8
  call void @llvm.dbg.declare(metadata i8** %5, metadata !136, metadata !DIExpression()), !dbg !137
  store i64 %2, i64* %6, align 8
  call void @llvm.dbg.declare(metadata i64* %6, metadata !138, metadata !DIExpression()), !dbg !139
  call void @llvm.dbg.declare(metadata i8** %7, metadata !140, metadata !DIExpression()), !dbg !144
  %10 = load i8*, i8** %4, align 8, !dbg !145
  store i8* %10, i8** %7, align 8, !dbg !144
  call void @llvm.dbg.declare(metadata i8** %8, metadata !146, metadata !DIExpression()), !dbg !147
  %11 = load i8*, i8** %5, align 8, !dbg !148
  store i8* %11, i8** %8, align 8, !dbg !147
  br label %12, !dbg !149

12:                                               ; preds = %24, %3
  %13 = load i64, i64* %6, align 8, !dbg !150
  %14 = add nsw i64 %13, -1, !dbg !150
  store i64 %14, i64* %6, align 8, !dbg !150
  %15 = icmp ne i64 %13, 0, !dbg !152
  br i1 %15, label %16, label %29, !dbg !152

16:                                               ; preds = %12
  call void @llvm.dbg.declare(metadata i8* %9, metadata !153, metadata !DIExpression()), !dbg !155
  %17 = load i8*, i8** %7, align 8, !dbg !156
  %18 = load i8, i8* %17, align 1, !dbg !157
  store i8 %18, i8* %9, align 1, !dbg !155
  %19 = load i8*, i8** %8, align 8, !dbg !158
  %20 = load i8, i8* %19, align 1, !dbg !159
  %21 = load i8*, i8** %7, align 8, !dbg !160
  store i8 %20, i8* %21, align 1, !dbg !161
  %22 = load i8, i8* %9, align 1, !dbg !162
  %23 = load i8*, i8** %8, align 8, !dbg !163
  store i8 %22, i8* %23, align 1, !dbg !164
  br label %24, !dbg !165

24:                                               ; preds = %16
  %25 = load i8*, i8** %7, align 8, !dbg !166
  %26 = getelementptr inbounds i8, i8* %25, i32 1, !dbg !166
  store i8* %26, i8** %7, align 8, !dbg !166
  %27 = load i8*, i8** %8, align 8, !dbg !167
  %28 = getelementptr inbounds i8, i8* %27, i32 1, !dbg !167
  store i8* %28, i8** %8, align 8, !dbg !167
  br label %12, !dbg !168, !llvm.loop !169

29:                                               ; preds = %12
  ret void, !dbg !171
}

; Function Attrs: noinline nounwind optnone
define signext i32 @main() #0 !dbg !172 {
  %1 = alloca i64, align 8
  %2 = alloca i64, align 8
  %3 = call i8* @malloc(i64 zeroext 8) #2, !dbg !176
  %4 = bitcast i8* %3 to i64*, !dbg !176
  store i64* %4, i64** @small, align 8, !dbg !177
  %5 = call i8* @malloc(i64 zeroext 32) #2, !dbg !178
  %6 = bitcast i8* %5 to i64*, !dbg !178
  store i64* %6, i64** @large, align 8, !dbg !179
  call void @swap(i8* bitcast (i64** @small to i8*), i8* bitcast (i64** @large to i8*), i64 signext 8) #2, !dbg !180
  %7 = load i64*, i64** @small, align 8, !dbg !181
  %8 = getelementptr inbounds i64, i64* %7, i64 3, !dbg !181
  store i64 1, i64* %8, align 8, !dbg !182
  call void @llvm.dbg.declare(metadata i64* %1, metadata !183, metadata !DIExpression()), !dbg !184
  %9 = load i64*, i64** @small, align 8, !dbg !185
  %10 = ptrtoint i64* %9 to i64, !dbg !186
  store i64 %10, i64* %1, align 8, !dbg !184
  call void @llvm.dbg.declare(metadata i64* %2, metadata !187, metadata !DIExpression()), !dbg !188
  %11 = load i64*, i64** @large, align 8, !dbg !189
  %12 = ptrtoint i64* %11 to i64, !dbg !190
  store i64 %12, i64* %2, align 8, !dbg !188
  %13 = load i64, i64* %2, align 8, !dbg !191
  %14 = load i64, i64* %1, align 8, !dbg !192
  %15 = xor i64 %14, %13, !dbg !192
  store i64 %15, i64* %1, align 8, !dbg !192
  %16 = load i64, i64* %1, align 8, !dbg !193
  %17 = load i64, i64* %2, align 8, !dbg !194
  %18 = xor i64 %17, %16, !dbg !194
  store i64 %18, i64* %2, align 8, !dbg !194
  %19 = load i64, i64* %2, align 8, !dbg !195
  %20 = load i64, i64* %1, align 8, !dbg !196
  %21 = xor i64 %20, %19, !dbg !196
  store i64 %21, i64* %1, align 8, !dbg !196
  %22 = load i64, i64* %1, align 8, !dbg !197
  %23 = inttoptr i64 %22 to i64*, !dbg !198
  store i64* %23, i64** @small, align 8, !dbg !199
  %24 = load i64, i64* %2, align 8, !dbg !200
  %25 = inttoptr i64 %24 to i64*, !dbg !201
  store i64* %25, i64** @large, align 8, !dbg !202
  %26 = load i64*, i64** @large, align 8, !dbg !203
  %27 = getelementptr inbounds i64, i64* %26, i64 3, !dbg !203
  %28 = load i64, i64* %27, align 8, !dbg !203
  call void @show(i8* getelementptr inbounds ([5 x i8], [5 x i8]* @.str, i64 0, i64 0), i64 signext %28) #2, !dbg !204
  %29 = load i64*, i64** @small, align 8, !dbg !205
  %30 = bitcast i64* %29 to i8*, !dbg !205
  call void @free(i8* %30) #2, !dbg !206
  ret i32 0, !dbg !207
}

; Function Attrs: noinline nounwind optnone
define internal void @show(i8* %0, i64 signext %1) #0 !dbg !208 {
  %3 = alloca i8*, align 8
  %4 = alloca i64, align 8
  store i8* %0, i8** %3, align 8
  call void @llvm.dbg.declare(metadata i8** %3, metadata !214, metadata !DIExpression()), !dbg !215
  store i64 %1, i64* %4, align 8
  call void @llvm.dbg.declare(metadata i64* %4, metadata !216, metadata !DIExpression()), !dbg !217
  br label %5, !dbg !218

5:                                                ; preds = %9, %2
  %6 = load i8*, i8** %3, align 8, !dbg !219
  %7 = load i8, i8* %6, align 1, !dbg !220
  %8 = icmp ne i8 %7, 0, !dbg !218
  br i1 %8, label %9, label %14, !dbg !218

9:                                                ; preds = %5
  %10 = load i8*, i8** %3, align 8, !dbg !221
  %11 = getelementptr inbounds i8, i8* %10, i32 1, !dbg !221
  store i8* %11, i8** %3, align 8, !dbg !221
  %12 = load i8, i8* %10, align 1, !dbg !222
  %13 = sext i8 %12 to i64, !dbg !222
  call void @put_char(i64 signext %13) #2, !dbg !223
  br label %5, !dbg !218, !llvm.loop !224

14:                                               ; preds = %5
  call void @put_char(i64 signext 61) #2, !dbg !226
  %15 = load i64, i64* %4, align 8, !dbg !227
  call void @put_dec(i64 signext %15) #2, !dbg !228
  call void @put_char(i64 signext 10) #2, !dbg !229
  ret void, !dbg !230
}

; Function Attrs: noinline nounwind optnone
define internal void @put_char(i64 signext %0) #0 !dbg !231 {
  %2 = alloca i64, align 8
  store i64 %0, i64* %2, align 8
  call void @llvm.dbg.declare(metadata i64* %2, metadata !234, metadata !DIExpression()), !dbg !235
  %3 = load i64, i64* %2, align 8, !dbg !236
  call void asm sideeffect "<prc $0>", "r,~{$1}"(i64 %3) #3, !dbg !237, !srcloc !238
  ret void, !dbg !239
}

; Function Attrs: noinline nounwind optnone
define internal void @put_dec(i64 signext %0) #0 !dbg !240 {
  %2 = alloca i64, align 8
  store i64 %0, i64* %2, align 8
  call void @llvm.dbg.declare(metadata i64* %2, metadata !241, metadata !DIExpression()), !dbg !242
  %3 = load i64, i64* %2, align 8, !dbg !243
  call void asm sideeffect "<prd $0>", "r,~{$1}"(i64 %3) #3, !dbg !244, !srcloc !245
  ret void, !dbg !246
}

attributes #0 = { noinline nounwind optnone "frame-pointer"="all" "min-legal-vector-width"="0" "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="mips64r2" "target-features"="+mips64r2,-noabicalls" }
attributes #1 = { nofree nosync nounwind readnone speculatable willreturn }
attributes #2 = { nobuiltin "no-builtins" }
attributes #3 = { nounwind }

!llvm.dbg.cu = !{!2}
!llvm.module.flags = !{!27, !28, !29, !30, !31}
!llvm.ident = !{!32}

!0 = !DIGlobalVariableExpression(var: !1, expr: !DIExpression())
!1 = distinct !DIGlobalVariable(name: "free_list", scope: !2, file: !8, line: 9, type: !6, isLocal: false, isDefinition: true)
!2 = distinct !DICompileUnit(language: DW_LANG_C99, file: !3, producer: "Debian clang version 13.0.1-11+b2", isOptimized: false, runtimeVersion: 0, emissionKind: FullDebug, enums: !4, retainedTypes: !5, globals: !15, splitDebugInlining: false, nameTableKind: None)
!3 = !DIFile(filename: "swapped.c", directory: ".")
!4 = !{}
!5 = !{!6, !11, !13}
!6 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !7, size: 64)
!7 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "header", file: !8, line: 2, size: 128, elements: !9)
!8 = !DIFile(filename: "./heap.h", directory: ".")
!9 = !{!10, !12}
!10 = !DIDerivedType(tag: DW_TAG_member, name: "size", scope: !7, file: !8, line: 3, baseType: !11, size: 64)
!11 = !DIBasicType(name: "long unsigned int", size: 64, encoding: DW_ATE_unsigned)
!12 = !DIDerivedType(tag: DW_TAG_member, name: "next", scope: !7, file: !8, line: 4, baseType: !6, size: 64, offset: 64)
!13 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !14, size: 64)
!14 = !DIBasicType(name: "long int", size: 64, encoding: DW_ATE_signed)
!15 = !{!16, !21, !0, !23, !25}
!16 = !DIGlobalVariableExpression(var: !17, expr: !DIExpression())
!17 = distinct !DIGlobalVariable(name: "arena", scope: !2, file: !8, line: 7, type: !18, isLocal: false, isDefinition: true)
!18 = !DICompositeType(tag: DW_TAG_array_type, baseType: !14, size: 65536, elements: !19)
!19 = !{!20}
!20 = !DISubrange(count: 1024)
!21 = !DIGlobalVariableExpression(var: !22, expr: !DIExpression())
!22 = distinct !DIGlobalVariable(name: "arena_used", scope: !2, file: !8, line: 8, type: !11, isLocal: false, isDefinition: true)
!23 = !DIGlobalVariableExpression(var: !24, expr: !DIExpression())
!24 = distinct !DIGlobalVariable(name: "small", scope: !2, file: !3, line: 14, type: !13, isLocal: false, isDefinition: true)
!25 = !DIGlobalVariableExpression(var: !26, expr: !DIExpression())
!26 = distinct !DIGlobalVariable(name: "large", scope: !2, file: !3, line: 14, type: !13, isLocal: false, isDefinition: true)
!27 = !{i32 7, !"Dwarf Version", i32 4}
!28 = !{i32 2, !"Debug Info Version", i32 3}
!29 = !{i32 1, !"wchar_size", i32 4}
!30 = !{i32 7, !"PIC Level", i32 1}
!31 = !{i32 7, !"frame-pointer", i32 2}
!32 = !{!"Debian clang version 13.0.1-11+b2"}
!33 = distinct !DISubprogram(name: "malloc", scope: !8, file: !8, line: 11, type: !34, scopeLine: 12, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !4)
!34 = !DISubroutineType(types: !35)
!35 = !{!36, !11}
!36 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: null, size: 64)
!37 = !DILocalVariable(name: "size", arg: 1, scope: !33, file: !8, line: 11, type: !11)
!38 = !DILocation(line: 11, column: 28, scope: !33)
!39 = !DILocation(line: 13, column: 10, scope: !33)
!40 = !DILocation(line: 13, column: 15, scope: !33)
!41 = !DILocation(line: 13, column: 20, scope: !33)
!42 = !DILocation(line: 13, column: 24, scope: !33)
!43 = !DILocation(line: 13, column: 7, scope: !33)
!44 = !DILocalVariable(name: "link", scope: !45, file: !8, line: 14, type: !46)
!45 = distinct !DILexicalBlock(scope: !33, file: !8, line: 14, column: 2)
!46 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !6, size: 64)
!47 = !DILocation(line: 14, column: 23, scope: !45)
!48 = !DILocation(line: 14, column: 7, scope: !45)
!49 = !DILocation(line: 14, column: 43, scope: !50)
!50 = distinct !DILexicalBlock(scope: !45, file: !8, line: 14, column: 2)
!51 = !DILocation(line: 14, column: 42, scope: !50)
!52 = !DILocation(line: 14, column: 2, scope: !45)
!53 = !DILocalVariable(name: "found", scope: !54, file: !8, line: 15, type: !6)
!54 = distinct !DILexicalBlock(scope: !50, file: !8, line: 14, column: 72)
!55 = !DILocation(line: 15, column: 18, scope: !54)
!56 = !DILocation(line: 15, column: 27, scope: !54)
!57 = !DILocation(line: 15, column: 26, scope: !54)
!58 = !DILocation(line: 16, column: 7, scope: !59)
!59 = distinct !DILexicalBlock(scope: !54, file: !8, line: 16, column: 7)
!60 = !DILocation(line: 16, column: 14, scope: !59)
!61 = !DILocation(line: 16, column: 22, scope: !59)
!62 = !DILocation(line: 16, column: 19, scope: !59)
!63 = !DILocation(line: 16, column: 7, scope: !54)
!64 = !DILocation(line: 17, column: 12, scope: !65)
!65 = distinct !DILexicalBlock(scope: !59, file: !8, line: 16, column: 28)
!66 = !DILocation(line: 17, column: 19, scope: !65)
!67 = !DILocation(line: 17, column: 5, scope: !65)
!68 = !DILocation(line: 17, column: 10, scope: !65)
!69 = !DILocation(line: 18, column: 11, scope: !65)
!70 = !DILocation(line: 18, column: 17, scope: !65)
!71 = !DILocation(line: 18, column: 4, scope: !65)
!72 = !DILocation(line: 20, column: 2, scope: !54)
!73 = !DILocation(line: 14, column: 59, scope: !50)
!74 = !DILocation(line: 14, column: 58, scope: !50)
!75 = !DILocation(line: 14, column: 66, scope: !50)
!76 = !DILocation(line: 14, column: 54, scope: !50)
!77 = !DILocation(line: 14, column: 2, scope: !50)
!78 = distinct !{!78, !52, !79, !80}
!79 = !DILocation(line: 20, column: 2, scope: !45)
!80 = !{!"llvm.loop.mustprogress"}
!81 = !DILocation(line: 21, column: 6, scope: !82)
!82 = distinct !DILexicalBlock(scope: !33, file: !8, line: 21, column: 6)
!83 = !DILocation(line: 21, column: 17, scope: !82)
!84 = !DILocation(line: 21, column: 24, scope: !82)
!85 = !DILocation(line: 21, column: 22, scope: !82)
!86 = !DILocation(line: 21, column: 29, scope: !82)
!87 = !DILocation(line: 21, column: 6, scope: !33)
!88 = !DILocation(line: 22, column: 3, scope: !82)
!89 = !DILocalVariable(name: "start", scope: !33, file: !8, line: 23, type: !13)
!90 = !DILocation(line: 23, column: 8, scope: !33)
!91 = !DILocation(line: 23, column: 23, scope: !33)
!92 = !DILocation(line: 23, column: 34, scope: !33)
!93 = !DILocation(line: 23, column: 17, scope: !33)
!94 = !DILocalVariable(name: "fresh", scope: !33, file: !8, line: 24, type: !6)
!95 = !DILocation(line: 24, column: 17, scope: !33)
!96 = !DILocation(line: 24, column: 43, scope: !33)
!97 = !DILocation(line: 24, column: 25, scope: !33)
!98 = !DILocation(line: 25, column: 21, scope: !33)
!99 = !DILocation(line: 25, column: 19, scope: !33)
!100 = !DILocation(line: 25, column: 13, scope: !33)
!101 = !DILocation(line: 26, column: 16, scope: !33)
!102 = !DILocation(line: 26, column: 2, scope: !33)
!103 = !DILocation(line: 26, column: 9, scope: !33)
!104 = !DILocation(line: 26, column: 14, scope: !33)
!105 = !DILocation(line: 27, column: 9, scope: !33)
!106 = !DILocation(line: 27, column: 15, scope: !33)
!107 = !DILocation(line: 27, column: 2, scope: !33)
!108 = !DILocation(line: 28, column: 1, scope: !33)
!109 = distinct !DISubprogram(name: "free", scope: !8, file: !8, line: 30, type: !110, scopeLine: 31, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !4)
!110 = !DISubroutineType(types: !111)
!111 = !{null, !36}
!112 = !DILocalVariable(name: "block", arg: 1, scope: !109, file: !8, line: 30, type: !36)
!113 = !DILocation(line: 30, column: 17, scope: !109)
!114 = !DILocation(line: 32, column: 7, scope: !115)
!115 = distinct !DILexicalBlock(scope: !109, file: !8, line: 32, column: 6)
!116 = !DILocation(line: 32, column: 6, scope: !109)
!117 = !DILocation(line: 33, column: 3, scope: !115)
!118 = !DILocalVariable(name: "header", scope: !109, file: !8, line: 34, type: !6)
!119 = !DILocation(line: 34, column: 17, scope: !109)
!120 = !DILocation(line: 34, column: 61, scope: !109)
!121 = !DILocation(line: 34, column: 45, scope: !109)
!122 = !DILocation(line: 34, column: 67, scope: !109)
!123 = !DILocation(line: 34, column: 26, scope: !109)
!124 = !DILocation(line: 35, column: 17, scope: !109)
!125 = !DILocation(line: 35, column: 2, scope: !109)
!126 = !DILocation(line: 35, column: 10, scope: !109)
!127 = !DILocation(line: 35, column: 15, scope: !109)
!128 = !DILocation(line: 36, column: 14, scope: !109)
!129 = !DILocation(line: 36, column: 12, scope: !109)
!130 = !DILocation(line: 37, column: 1, scope: !109)
!131 = distinct !DISubprogram(name: "swap", scope: !3, file: !3, line: 5, type: !132, scopeLine: 6, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !4)
!132 = !DISubroutineType(types: !133)
!133 = !{null, !36, !36, !14}
!134 = !DILocalVariable(name: "a", arg: 1, scope: !131, file: !3, line: 5, type: !36)
!135 = !DILocation(line: 5, column: 17, scope: !131)
!136 = !DILocalVariable(name: "b", arg: 2, scope: !131, file: !3, line: 5, type: !36)
!137 = !DILocation(line: 5, column: 26, scope: !131)
!138 = !DILocalVariable(name: "size", arg: 3, scope: !131, file: !3, line: 5, type: !14)
!139 = !DILocation(line: 5, column: 34, scope: !131)
!140 = !DILocalVariable(name: "p", scope: !141, file: !3, line: 7, type: !142)
!141 = distinct !DILexicalBlock(scope: !131, file: !3, line: 7, column: 2)
!142 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !143, size: 64)
!143 = !DIBasicType(name: "char", size: 8, encoding: DW_ATE_signed_char)
!144 = !DILocation(line: 7, column: 13, scope: !141)
!145 = !DILocation(line: 7, column: 17, scope: !141)
!146 = !DILocalVariable(name: "q", scope: !141, file: !3, line: 7, type: !142)
!147 = !DILocation(line: 7, column: 21, scope: !141)
!148 = !DILocation(line: 7, column: 25, scope: !141)
!149 = !DILocation(line: 7, column: 7, scope: !141)
!150 = !DILocation(line: 7, column: 32, scope: !151)
!151 = distinct !DILexicalBlock(scope: !141, file: !3, line: 7, column: 2)
!152 = !DILocation(line: 7, column: 2, scope: !141)
!153 = !DILocalVariable(name: "kept", scope: !154, file: !3, line: 8, type: !143)
!154 = distinct !DILexicalBlock(scope: !151, file: !3, line: 7, column: 46)
!155 = !DILocation(line: 8, column: 8, scope: !154)
!156 = !DILocation(line: 8, column: 16, scope: !154)
!157 = !DILocation(line: 8, column: 15, scope: !154)
!158 = !DILocation(line: 9, column: 9, scope: !154)
!159 = !DILocation(line: 9, column: 8, scope: !154)
!160 = !DILocation(line: 9, column: 4, scope: !154)
!161 = !DILocation(line: 9, column: 6, scope: !154)
!162 = !DILocation(line: 10, column: 8, scope: !154)
!163 = !DILocation(line: 10, column: 4, scope: !154)
!164 = !DILocation(line: 10, column: 6, scope: !154)
!165 = !DILocation(line: 11, column: 2, scope: !154)
!166 = !DILocation(line: 7, column: 37, scope: !151)
!167 = !DILocation(line: 7, column: 42, scope: !151)
!168 = !DILocation(line: 7, column: 2, scope: !151)
!169 = distinct !{!169, !152, !170, !80}
!170 = !DILocation(line: 11, column: 2, scope: !141)
!171 = !DILocation(line: 12, column: 1, scope: !131)
!172 = distinct !DISubprogram(name: "main", scope: !3, file: !3, line: 16, type: !173, scopeLine: 17, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !4)
!173 = !DISubroutineType(types: !174)
!174 = !{!175}
!175 = !DIBasicType(name: "int", size: 32, encoding: DW_ATE_signed)
!176 = !DILocation(line: 18, column: 10, scope: !172)
!177 = !DILocation(line: 18, column: 8, scope: !172)
!178 = !DILocation(line: 19, column: 10, scope: !172)
!179 = !DILocation(line: 19, column: 8, scope: !172)
!180 = !DILocation(line: 20, column: 2, scope: !172)
!181 = !DILocation(line: 21, column: 2, scope: !172)
!182 = !DILocation(line: 21, column: 11, scope: !172)
!183 = !DILocalVariable(name: "a", scope: !172, file: !3, line: 22, type: !11)
!184 = !DILocation(line: 22, column: 16, scope: !172)
!185 = !DILocation(line: 22, column: 36, scope: !172)
!186 = !DILocation(line: 22, column: 20, scope: !172)
!187 = !DILocalVariable(name: "b", scope: !172, file: !3, line: 22, type: !11)
!188 = !DILocation(line: 22, column: 43, scope: !172)
!189 = !DILocation(line: 22, column: 63, scope: !172)
!190 = !DILocation(line: 22, column: 47, scope: !172)
!191 = !DILocation(line: 23, column: 7, scope: !172)
!192 = !DILocation(line: 23, column: 4, scope: !172)
!193 = !DILocation(line: 24, column: 7, scope: !172)
!194 = !DILocation(line: 24, column: 4, scope: !172)
!195 = !DILocation(line: 25, column: 7, scope: !172)
!196 = !DILocation(line: 25, column: 4, scope: !172)
!197 = !DILocation(line: 26, column: 19, scope: !172)
!198 = !DILocation(line: 26, column: 10, scope: !172)
!199 = !DILocation(line: 26, column: 8, scope: !172)
!200 = !DILocation(line: 27, column: 19, scope: !172)
!201 = !DILocation(line: 27, column: 10, scope: !172)
!202 = !DILocation(line: 27, column: 8, scope: !172)
!203 = !DILocation(line: 28, column: 15, scope: !172)
!204 = !DILocation(line: 28, column: 2, scope: !172)
!205 = !DILocation(line: 29, column: 7, scope: !172)
!206 = !DILocation(line: 29, column: 2, scope: !172)
!207 = !DILocation(line: 30, column: 2, scope: !172)
!208 = distinct !DISubprogram(name: "show", scope: !209, file: !209, line: 5, type: !210, scopeLine: 6, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition, unit: !2, retainedNodes: !4)
!209 = !DIFile(filename: "./out.h", directory: ".")
!210 = !DISubroutineType(types: !211)
!211 = !{null, !212, !14}
!212 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !213, size: 64)
!213 = !DIDerivedType(tag: DW_TAG_const_type, baseType: !143)
!214 = !DILocalVariable(name: "label", arg: 1, scope: !208, file: !209, line: 5, type: !212)
!215 = !DILocation(line: 5, column: 30, scope: !208)
!216 = !DILocalVariable(name: "v", arg: 2, scope: !208, file: !209, line: 5, type: !14)
!217 = !DILocation(line: 5, column: 42, scope: !208)
!218 = !DILocation(line: 7, column: 2, scope: !208)
!219 = !DILocation(line: 7, column: 10, scope: !208)
!220 = !DILocation(line: 7, column: 9, scope: !208)
!221 = !DILocation(line: 8, column: 18, scope: !208)
!222 = !DILocation(line: 8, column: 12, scope: !208)
!223 = !DILocation(line: 8, column: 3, scope: !208)
!224 = distinct !{!224, !218, !225, !80}
!225 = !DILocation(line: 8, column: 20, scope: !208)
!226 = !DILocation(line: 9, column: 2, scope: !208)
!227 = !DILocation(line: 10, column: 10, scope: !208)
!228 = !DILocation(line: 10, column: 2, scope: !208)
!229 = !DILocation(line: 11, column: 2, scope: !208)
!230 = !DILocation(line: 12, column: 1, scope: !208)
!231 = distinct !DISubprogram(name: "put_char", scope: !209, file: !209, line: 2, type: !232, scopeLine: 2, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition, unit: !2, retainedNodes: !4)
!232 = !DISubroutineType(types: !233)
!233 = !{null, !14}
!234 = !DILocalVariable(name: "c", arg: 1, scope: !231, file: !209, line: 2, type: !14)
!235 = !DILocation(line: 2, column: 27, scope: !231)
!236 = !DILocation(line: 2, column: 67, scope: !231)
!237 = !DILocation(line: 2, column: 32, scope: !231)
!238 = !{i64 12069}
!239 = !DILocation(line: 2, column: 72, scope: !231)
!240 = distinct !DISubprogram(name: "put_dec", scope: !209, file: !209, line: 3, type: !232, scopeLine: 3, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition, unit: !2, retainedNodes: !4)
!241 = !DILocalVariable(name: "v", arg: 1, scope: !240, file: !209, line: 3, type: !14)
!242 = !DILocation(line: 3, column: 26, scope: !240)
!243 = !DILocation(line: 3, column: 66, scope: !240)
!244 = !DILocation(line: 3, column: 31, scope: !240)
!245 = !{i64 12141}
!246 = !DILocation(line: 3, column: 71, scope: !240)
