; ModuleID = 'prefixed.c'
source_filename = "prefixed.c"
target datalayout = "e-m:e-i8:8:32-i16:16:32-i64:64-n32:64-S128"
target triple = "mips64el-unknown-linux-gnu"

%struct.header = type { i64, %struct.header* }

@free_list = global %struct.header* null, align 8, !dbg !0
@arena_used = global i64 0, align 8, !dbg !23
@arena = global [1024 x i64] zeroinitializer, align 8, !dbg !18

; Function Attrs: noinline nounwind optnone
define i8* @malloc(i64 zeroext %0) #0 !dbg !31 {
  %2 = alloca i8*, align 8
  %3 = alloca i64, align 8
  %4 = alloca %struct.header**, align 8
  %5 = alloca %struct.header*, align 8
  %6 = alloca i64*, align 8
  %7 = alloca %struct.header*, align 8
  store i64 %0, i64* %3, align 8
  call void @llvm.dbg.declare(metadata i64* %3, metadata !35, metadata !DIExpression()), !dbg !36
  %8 = load i64, i64* %3, align 8, !dbg !37
  %9 = add i64 %8, 7, !dbg !38
  %10 = udiv i64 %9, 8, !dbg !39
  %11 = mul i64 %10, 8, !dbg !40
  store i64 %11, i64* %3, align 8, !dbg !41
  call void @llvm.dbg.declare(metadata %struct.header*** %4, metadata !42, metadata !DIExpression()), !dbg !45
  store %struct.header** @free_list, %struct.header*** %4, align 8, !dbg !45
  br label %12, !dbg !46

12:                                               ; preds = %33, %1
  %13 = load %struct.header**, %struct.header*** %4, align 8, !dbg !47
  %14 = load %struct.header*, %struct.header** %13, align 8, !dbg !49
  %15 = icmp ne %struct.header* %14, null, !dbg !50
  br i1 %15, label %16, label %37, !dbg !50

16:                                               ; preds = %12
  call void @llvm.dbg.declare(metadata %struct.header** %5, metadata !51, metadata !DIExpression()), !dbg !53
  %17 = load %struct.header**, %struct.header*** %4, align 8, !dbg !54
  %18 = load %struct.header*, %struct.header** %17, align 8, !dbg !55
  store %struct.header* %18, %struct.header** %5, align 8, !dbg !53
  %19 = load %struct.header*, %struct.header** %5, align 8, !dbg !56
  %20 = getelementptr inbounds %struct.header, %struct.header* %19, i32 0, i32 0, !dbg !58
  %21 = load i64, i64* %20, align 8, !dbg !58
  %22 = load i64, i64* %3, align 8, !dbg !59
  %23 = icmp uge i64 %21, %22, !dbg !60
  br i1 %23, label %24, label %32, !dbg !61

24:                                               ; preds = %16
  %25 = load %struct.header*, %struct.header** %5, align 8, !dbg !62
  %26 = getelementptr inbounds %struct.header, %struct.header* %25, i32 0, i32 1, !dbg !64
  %27 = load %struct.header*, %struct.header** %26, align 8, !dbg !64
  %28 = load %struct.header**, %struct.header*** %4, align 8, !dbg !65
  store %struct.header* %27, %struct.header** %28, align 8, !dbg !66
  %29 = load %struct.header*, %struct.header** %5, align 8, !dbg !67
  %30 = getelementptr inbounds %struct.header, %struct.header* %29, i64 1, !dbg !68
  %31 = bitcast %struct.header* %30 to i8*, !dbg !67
  store i8* %31, i8** %2, align 8, !dbg !69
  br label %60, !dbg !69

32:                                               ; preds = %16
  br label %33, !dbg !70

33:                                               ; preds = %32
  %34 = load %struct.header**, %struct.header*** %4, align 8, !dbg !71
  %35 = load %struct.header*, %struct.header** %34, align 8, !dbg !72
  %36 = getelementptr inbounds %struct.header, %struct.header* %35, i32 0, i32 1, !dbg !73
  store %struct.header** %36, %struct.header*** %4, align 8, !dbg !74
  br label %12, !dbg !75, !llvm.loop !76

37:                                               ; preds = %12
  %38 = load i64, i64* @arena_used, align 8, !dbg !79
  %39 = add i64 %38, 16, !dbg !81
  %40 = load i64, i64* %3, align 8, !dbg !82
  %41 = add i64 %39, %40, !dbg !83
  %42 = icmp ugt i64 %41, 8192, !dbg !84
  br i1 %42, label %43, label %44, !dbg !85

43:                                               ; preds = %37
  store i8* null, i8** %2, align 8, !dbg !86
  br label %60, !dbg !86

44:                                               ; preds = %37
  call void @llvm.dbg.declare(metadata i64** %6, metadata !87, metadata !DIExpression()), !dbg !88
  %45 = load i64, i64* @arena_used, align 8, !dbg !89
  %46 = udiv i64 %45, 8, !dbg !90
  %47 = getelementptr inbounds [1024 x i64], [1024 x i64]* @arena, i64 0, i64 %46, !dbg !91
  store i64* %47, i64** %6, align 8, !dbg !88
  call void @llvm.dbg.declare(metadata %struct.header** %7, metadata !92, metadata !DIExpression()), !dbg !93
  %48 = load i64*, i64** %6, align 8, !dbg !94
  %49 = bitcast i64* %48 to %struct.header*, !dbg !95
  store %struct.header* %49, %struct.header** %7, align 8, !dbg !93
  %50 = load i64, i64* %3, align 8, !dbg !96
  %51 = add i64 16, %50, !dbg !97
  %52 = load i64, i64* @arena_used, align 8, !dbg !98
  %53 = add i64 %52, %51, !dbg !98
  store i64 %53, i64* @arena_used, align 8, !dbg !98
  %54 = load i64, i64* %3, align 8, !dbg !99
  %55 = load %struct.header*, %struct.header** %7, align 8, !dbg !100
  %56 = getelementptr inbounds %struct.header, %struct.header* %55, i32 0, i32 0, !dbg !101
  store i64 %54, i64* %56, align 8, !dbg !102
  %57 = load %struct.header*, %struct.header** %7, align 8, !dbg !103
  %58 = getelementptr inbounds %struct.header, %struct.header* %57, i64 1, !dbg !104
  %59 = bitcast %struct.header* %58 to i8*, !dbg !103
  store i8* %59, i8** %2, align 8, !dbg !105
  br label %60, !dbg !105

60:                                               ; preds = %44, %43, %24
  %61 = load i8*, i8** %2, align 8, !dbg !106
  ret i8* %61, !dbg !106
}

; Function Attrs: nofree nosync nounwind readnone speculatable willreturn
declare void @llvm.dbg.declare(metadata, metadata, metadata) #1

; Function Attrs: noinline nounwind optnone
define void @free(i8* %0) #0 !dbg !107 {
  %2 = alloca i8*, align 8
  %3 = alloca %struct.header*, align 8
  store i8* %0, i8** %2, align 8
  call void @llvm.dbg.declare(metadata i8** %2, metadata !110, metadata !DIExpression()), !dbg !111
  %4 = load i8*, i8** %2, align 8, !dbg !112
  %5 = icmp ne i8* %4, null, !dbg !112
  br i1 %5, label %7, label %6, !dbg !114

6:                                                ; preds = %1
  br label %16, !dbg !115

7:                                                ; preds = %1
  call void @llvm.dbg.declare(metadata %struct.header** %3, metadata !116, metadata !DIExpression()), !dbg !117
  %8 = load i8*, i8** %2, align 8, !dbg !118
  %9 = ptrtoint i8* %8 to i64, !dbg !119
  %10 = sub i64 %9, 16, !dbg !120
  %11 = inttoptr i64 %10 to %struct.header*, !dbg !121
  store %struct.header* %11, %struct.header** %3, align 8, !dbg !117
  %12 = load %struct.header*, %struct.header** @free_list, align 8, !dbg !122
  %13 = load %struct.header*, %struct.header** %3, align 8, !dbg !123
  %14 = getelementptr inbounds %struct.header, %struct.header* %13, i32 0, i32 1, !dbg !124
  store %struct.header* %12, %struct.header** %14, align 8, !dbg !125
  %15 = load %struct.header*, %struct.header** %3, align 8, !dbg !126
  store %struct.header* %15, %struct.header** @free_list, align 8, !dbg !127
  br label %16, !dbg !128

16:                                               ; preds = %7, %6
  ret void, !dbg !128
}

; Function Attrs: noinline nounwind optnone
define i8* @make(i64 signext %0) #0 !dbg !129 {
  %2 = alloca i64, align 8
  %3 = alloca i64*, align 8
  store i64 %0, i64* %2, align 8
  call void @llvm.dbg.declare(metadata i64* %2, metadata !132, metadata !DIExpression()), !dbg !133
  call void @llvm.dbg.declare(metadata i64** %3, metadata !134, metadata !DIExpression()), !dbg !135
  %4 = load i64, i64* %2, align 8, !dbg !136
  %5 = add nsw i64 8, %4, !dbg !137
  %6 = call i8* @malloc(i64 zeroext %5) #2, !dbg !138
  %7 = bitcast i8* %6 to i64*, !dbg !138
  store i64* %7, i64** %3, align 8, !dbg !135
  %8 = load i64, i64* %2, align 8, !dbg !139
  %9 = load i64*, i64** %3, align 8, !dbg !140
  store i64 %8, i64* %9, align 8, !dbg !141
  %10 = load i64*, i64** %3, align 8, !dbg !142
  %11 = getelementptr inbounds i64, i64* %10, i64 1, !dbg !143
  %12 = bitcast i64* %11 to i8*, !dbg !144
  ret i8* %12, !dbg !145
}

; Function Attrs: noinline nounwind optnone
define i64 @length_of(i8* %0) #0 !dbg !146 {
  %2 = alloca i8*, align 8
  store i8* %0, i8** %2, align 8
  call void @llvm.dbg.declare(metadata i8** %2, metadata !149, metadata !DIExpression()), !dbg !150
  %3 = load i8*, i8** %2, align 8, !dbg !151
  %4 = bitcast i8* %3 to i64*, !dbg !152
  %5 = getelementptr inbounds i64, i64* %4, i64 -1, !dbg !152
  %6 = load i64, i64* %5, align 8, !dbg !152
  ret i64 %6, !dbg !153
}

; Function Attrs: noinline nounwind optnone
define signext i32 @main() #0 !dbg !154 {
  %1 = alloca i64, align 8
  %2 = alloca i8*, align 8
  call void @llvm.dbg.declare(metadata i64* %1, metadata !158, metadata !DIExpression()), !dbg !160
  store i64 1, i64* %1, align 8, !dbg !160
  br label %3, !dbg !161

3:                                                ; preds = %22, %0
  %4 = load i64, i64* %1, align 8, !dbg !162
  %5 = icmp slt i64 %4, 4, !dbg !164
  br i1 %5, label %6, label %25, !dbg !165

6:                                                ; preds = %3
  call void @llvm.dbg.declare(metadata i8** %2, metadata !166, metadata !DIExpression()), !dbg !168
  %7 = load i64, i64* %1, align 8, !dbg !169
  %8 = call i8* @make(i64 signext %7) #2, !dbg !170
  store i8* %8, i8** %2, align 8, !dbg !168
  %9 = load i8*, i8** %2, align 8, !dbg !171
  %10 = load i8*, i8** %2, align 8, !dbg !172
  %11 = call i64 @length_of(i8* %10) #2, !dbg !173
  %12 = sub nsw i64 %11, 1, !dbg !174
  %13 = getelementptr inbounds i8, i8* %9, i64 %12, !dbg !171
  store i8 120, i8* %13, align 1, !dbg !175
  %14 = load i8*, i8** %2, align 8, !dbg !176
  %15 = load i64, i64* %1, align 8, !dbg !177
  %16 = sub nsw i64 %15, 1, !dbg !178
  %17 = getelementptr inbounds i8, i8* %14, i64 %16, !dbg !176
  %18 = load i8, i8* %17, align 1, !dbg !176
  %19 = sext i8 %18 to i64, !dbg !176
  call void @put_char(i64 signext %19) #2, !dbg !179
  %20 = load i8*, i8** %2, align 8, !dbg !180
  %21 = getelementptr inbounds i8, i8* %20, i64 -8, !dbg !181
  call void @free(i8* %21) #2, !dbg !182
  br label %22, !dbg !183

22:                                               ; preds = %6
  %23 = load i64, i64* %1, align 8, !dbg !184
  %24 = add nsw i64 %23, 1, !dbg !184
  store i64 %24, i64* %1, align 8, !dbg !184
  br label %3, !dbg !185, !llvm.loop !186

25:                                               ; preds = %3
  call void @free(i8* null) #2, !dbg !188
  ret i32 0, !dbg !189
}

; Function Attrs: noinline nounwind optnone
define internal void @put_char(i64 signext %0) #0 !dbg !190 {
  %2 = alloca i64, align 8
  store i64 %0, i64* %2, align 8
  call void @llvm.dbg.declare(metadata i64* %2, metadata !194, metadata !DIExpression()), !dbg !195
  %3 = load i64, i64* %2, align 8, !dbg !196
  call void asm sideeffect "<prc $0>", "r,~{$1}"(i64 %3) #3, !dbg !197, !srcloc !198
  ret void, !dbg !199
}

attributes #0 = { noinline nounwind optnone "frame-pointer"="all" "min-legal-vector-width"="0" "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="mips64r2" "target-features"="+mips64r2,-noabicalls" }
attributes #1 = { nofree nosync nounwind readnone speculatable willreturn }
attributes #2 = { nobuiltin "no-builtins" }
attributes #3 = { nounwind }

!llvm.dbg.cu = !{!2}
!llvm.module.flags = !{!25, !26, !27, !28, !29}
!llvm.ident = !{!30}

!0 = !DIGlobalVariableExpression(var: !1, expr: !DIExpression())
!1 = distinct !DIGlobalVariable(name: "free_list", scope: !2, file: !8, line: 9, type: !6, isLocal: false, isDefinition: true)
!2 = distinct !DICompileUnit(language: DW_LANG_C99, file: !3, producer: "Debian clang version 13.0.1-11+b2", isOptimized: false, runtimeVersion: 0, emissionKind: FullDebug, enums: !4, retainedTypes: !5, globals: !17, splitDebugInlining: false, nameTableKind: None)
!3 = !DIFile(filename: "prefixed.c", directory: ".")
!4 = !{}
!5 = !{!6, !11, !13, !15}
!6 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !7, size: 64)
!7 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "header", file: !8, line: 2, size: 128, elements: !9)
!8 = !DIFile(filename: "./heap.h", directory: ".")
!9 = !{!10, !12}
!10 = !DIDerivedType(tag: DW_TAG_member, name: "size", scope: !7, file: !8, line: 3, baseType: !11, size: 64)
!11 = !DIBasicType(name: "long unsigned int", size: 64, encoding: DW_ATE_unsigned)
!12 = !DIDerivedType(tag: DW_TAG_member, name: "next", scope: !7, file: !8, line: 4, baseType: !6, size: 64, offset: 64)
!13 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !14, size: 64)
!14 = !DIBasicType(name: "char", size: 8, encoding: DW_ATE_signed_char)
!15 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !16, size: 64)
!16 = !DIBasicType(name: "long int", size: 64, encoding: DW_ATE_signed)
!17 = !{!18, !23, !0}
!18 = !DIGlobalVariableExpression(var: !19, expr: !DIExpression())
!19 = distinct !DIGlobalVariable(name: "arena", scope: !2, file: !8, line: 7, type: !20, isLocal: false, isDefinition: true)
!20 = !DICompositeType(tag: DW_TAG_array_type, baseType: !16, size: 65536, elements: !21)
!21 = !{!22}
!22 = !DISubrange(count: 1024)
!23 = !DIGlobalVariableExpression(var: !24, expr: !DIExpression())
!24 = distinct !DIGlobalVariable(name: "arena_used", scope: !2, file: !8, line: 8, type: !11, isLocal: false, isDefinition: true)
!25 = !{i32 7, !"Dwarf Version", i32 4}
!26 = !{i32 2, !"Debug Info Version", i32 3}
!27 = !{i32 1, !"wchar_size", i32 4}
!28 = !{i32 7, !"PIC Level", i32 1}
!29 = !{i32 7, !"frame-pointer", i32 2}
!30 = !{!"Debian clang version 13.0.1-11+b2"}
!31 = distinct !DISubprogram(name: "malloc", scope: !8, file: !8, line: 11, type: !32, scopeLine: 12, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !4)
!32 = !DISubroutineType(types: !33)
!33 = !{!34, !11}
!34 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: null, size: 64)
!35 = !DILocalVariable(name: "size", arg: 1, scope: !31, file: !8, line: 11, type: !11)
!36 = !DILocation(line: 11, column: 28, scope: !31)
!37 = !DILocation(line: 13, column: 10, scope: !31)
!38 = !DILocation(line: 13, column: 15, scope: !31)
!39 = !DILocation(line: 13, column: 20, scope: !31)
!40 = !DILocation(line: 13, column: 24, scope: !31)
!41 = !DILocation(line: 13, column: 7, scope: !31)
!42 = !DILocalVariable(name: "link", scope: !43, file: !8, line: 14, type: !44)
!43 = distinct !DILexicalBlock(scope: !31, file: !8, line: 14, column: 2)
!44 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !6, size: 64)
!45 = !DILocation(line: 14, column: 23, scope: !43)
!46 = !DILocation(line: 14, column: 7, scope: !43)
!47 = !DILocation(line: 14, column: 43, scope: !48)
!48 = distinct !DILexicalBlock(scope: !43, file: !8, line: 14, column: 2)
!49 = !DILocation(line: 14, column: 42, scope: !48)
!50 = !DILocation(line: 14, column: 2, scope: !43)
!51 = !DILocalVariable(name: "found", scope: !52, file: !8, line: 15, type: !6)
!52 = distinct !DILexicalBlock(scope: !48, file: !8, line: 14, column: 72)
!53 = !DILocation(line: 15, column: 18, scope: !52)
!54 = !DILocation(line: 15, column: 27, scope: !52)
!55 = !DILocation(line: 15, column: 26, scope: !52)
!56 = !DILocation(line: 16, column: 7, scope: !57)
!57 = distinct !DILexicalBlock(scope: !52, file: !8, line: 16, column: 7)
!58 = !DILocation(line: 16, column: 14, scope: !57)
!59 = !DILocation(line: 16, column: 22, scope: !57)
!60 = !DILocation(line: 16, column: 19, scope: !57)
!61 = !DILocation(line: 16, column: 7, scope: !52)
!62 = !DILocation(line: 17, column: 12, scope: !63)
!63 = distinct !DILexicalBlock(scope: !57, file: !8, line: 16, column: 28)
!64 = !DILocation(line: 17, column: 19, scope: !63)
!65 = !DILocation(line: 17, column: 5, scope: !63)
!66 = !DILocation(line: 17, column: 10, scope: !63)
!67 = !DILocation(line: 18, column: 11, scope: !63)
!68 = !DILocation(line: 18, column: 17, scope: !63)
!69 = !DILocation(line: 18, column: 4, scope: !63)
!70 = !DILocation(line: 20, column: 2, scope: !52)
!71 = !DILocation(line: 14, column: 59, scope: !48)
!72 = !DILocation(line: 14, column: 58, scope: !48)
!73 = !DILocation(line: 14, column: 66, scope: !48)
!74 = !DILocation(line: 14, column: 54, scope: !48)
!75 = !DILocation(line: 14, column: 2, scope: !48)
!76 = distinct !{!76, !50, !77, !78}
!77 = !DILocation(line: 20, column: 2, scope: !43)
!78 = !{!"llvm.loop.mustprogress"}
!79 = !DILocation(line: 21, column: 6, scope: !80)
!80 = distinct !DILexicalBlock(scope: !31, file: !8, line: 21, column: 6)
!81 = !DILocation(line: 21, column: 17, scope: !80)
!82 = !DILocation(line: 21, column: 24, scope: !80)
!83 = !DILocation(line: 21, column: 22, scope: !80)
!84 = !DILocation(line: 21, column: 29, scope: !80)
!85 = !DILocation(line: 21, column: 6, scope: !31)
!86 = !DILocation(line: 22, column: 3, scope: !80)
!87 = !DILocalVariable(name: "start", scope: !31, file: !8, line: 23, type: !15)
!88 = !DILocation(line: 23, column: 8, scope: !31)
!89 = !DILocation(line: 23, column: 23, scope: !31)
!90 = !DILocation(line: 23, column: 34, scope: !31)
!91 = !DILocation(line: 23, column: 17, scope: !31)
!92 = !DILocalVariable(name: "fresh", scope: !31, file: !8, line: 24, type: !6)
!93 = !DILocation(line: 24, column: 17, scope: !31)
!94 = !DILocation(line: 24, column: 43, scope: !31)
!95 = !DILocation(line: 24, column: 25, scope: !31)
!96 = !DILocation(line: 25, column: 21, scope: !31)
!97 = !DILocation(line: 25, column: 19, scope: !31)
!98 = !DILocation(line: 25, column: 13, scope: !31)
!99 = !DILocation(line: 26, column: 16, scope: !31)
!100 = !DILocation(line: 26, column: 2, scope: !31)
!101 = !DILocation(line: 26, column: 9, scope: !31)
!102 = !DILocation(line: 26, column: 14, scope: !31)
!103 = !DILocation(line: 27, column: 9, scope: !31)
!104 = !DILocation(line: 27, column: 15, scope: !31)
!105 = !DILocation(line: 27, column: 2, scope: !31)
!106 = !DILocation(line: 28, column: 1, scope: !31)
!107 = distinct !DISubprogram(name: "free", scope: !8, file: !8, line: 30, type: !108, scopeLine: 31, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !4)
!108 = !DISubroutineType(types: !109)
!109 = !{null, !34}
!110 = !DILocalVariable(name: "block", arg: 1, scope: !107, file: !8, line: 30, type: !34)
!111 = !DILocation(line: 30, column: 17, scope: !107)
!112 = !DILocation(line: 32, column: 7, scope: !113)
!113 = distinct !DILexicalBlock(scope: !107, file: !8, line: 32, column: 6)
!114 = !DILocation(line: 32, column: 6, scope: !107)
!115 = !DILocation(line: 33, column: 3, scope: !113)
!116 = !DILocalVariable(name: "header", scope: !107, file: !8, line: 34, type: !6)
!117 = !DILocation(line: 34, column: 17, scope: !107)
!118 = !DILocation(line: 34, column: 61, scope: !107)
!119 = !DILocation(line: 34, column: 45, scope: !107)
!120 = !DILocation(line: 34, column: 67, scope: !107)
!121 = !DILocation(line: 34, column: 26, scope: !107)
!122 = !DILocation(line: 35, column: 17, scope: !107)
!123 = !DILocation(line: 35, column: 2, scope: !107)
!124 = !DILocation(line: 35, column: 10, scope: !107)
!125 = !DILocation(line: 35, column: 15, scope: !107)
!126 = !DILocation(line: 36, column: 14, scope: !107)
!127 = !DILocation(line: 36, column: 12, scope: !107)
!128 = !DILocation(line: 37, column: 1, scope: !107)
!129 = distinct !DISubprogram(name: "make", scope: !3, file: !3, line: 5, type: !130, scopeLine: 6, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !4)
!130 = !DISubroutineType(types: !131)
!131 = !{!13, !16}
!132 = !DILocalVariable(name: "length", arg: 1, scope: !129, file: !3, line: 5, type: !16)
!133 = !DILocation(line: 5, column: 17, scope: !129)
!134 = !DILocalVariable(name: "start", scope: !129, file: !3, line: 7, type: !15)
!135 = !DILocation(line: 7, column: 8, scope: !129)
!136 = !DILocation(line: 7, column: 27, scope: !129)
!137 = !DILocation(line: 7, column: 25, scope: !129)
!138 = !DILocation(line: 7, column: 16, scope: !129)
!139 = !DILocation(line: 8, column: 11, scope: !129)
!140 = !DILocation(line: 8, column: 3, scope: !129)
!141 = !DILocation(line: 8, column: 9, scope: !129)
!142 = !DILocation(line: 9, column: 19, scope: !129)
!143 = !DILocation(line: 9, column: 25, scope: !129)
!144 = !DILocation(line: 9, column: 9, scope: !129)
!145 = !DILocation(line: 9, column: 2, scope: !129)
!146 = distinct !DISubprogram(name: "length_of", scope: !3, file: !3, line: 12, type: !147, scopeLine: 12, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !4)
!147 = !DISubroutineType(types: !148)
!148 = !{!16, !13}
!149 = !DILocalVariable(name: "text", arg: 1, scope: !146, file: !3, line: 12, type: !13)
!150 = !DILocation(line: 12, column: 22, scope: !146)
!151 = !DILocation(line: 12, column: 47, scope: !146)
!152 = !DILocation(line: 12, column: 37, scope: !146)
!153 = !DILocation(line: 12, column: 30, scope: !146)
!154 = distinct !DISubprogram(name: "main", scope: !3, file: !3, line: 14, type: !155, scopeLine: 15, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !4)
!155 = !DISubroutineType(types: !156)
!156 = !{!157}
!157 = !DIBasicType(name: "int", size: 32, encoding: DW_ATE_signed)
!158 = !DILocalVariable(name: "i", scope: !159, file: !3, line: 16, type: !16)
!159 = distinct !DILexicalBlock(scope: !154, file: !3, line: 16, column: 2)
!160 = !DILocation(line: 16, column: 12, scope: !159)
!161 = !DILocation(line: 16, column: 7, scope: !159)
!162 = !DILocation(line: 16, column: 19, scope: !163)
!163 = distinct !DILexicalBlock(scope: !159, file: !3, line: 16, column: 2)
!164 = !DILocation(line: 16, column: 21, scope: !163)
!165 = !DILocation(line: 16, column: 2, scope: !159)
!166 = !DILocalVariable(name: "text", scope: !167, file: !3, line: 17, type: !13)
!167 = distinct !DILexicalBlock(scope: !163, file: !3, line: 16, column: 31)
!168 = !DILocation(line: 17, column: 9, scope: !167)
!169 = !DILocation(line: 17, column: 21, scope: !167)
!170 = !DILocation(line: 17, column: 16, scope: !167)
!171 = !DILocation(line: 18, column: 3, scope: !167)
!172 = !DILocation(line: 18, column: 18, scope: !167)
!173 = !DILocation(line: 18, column: 8, scope: !167)
!174 = !DILocation(line: 18, column: 24, scope: !167)
!175 = !DILocation(line: 18, column: 29, scope: !167)
!176 = !DILocation(line: 19, column: 12, scope: !167)
!177 = !DILocation(line: 19, column: 17, scope: !167)
!178 = !DILocation(line: 19, column: 19, scope: !167)
!179 = !DILocation(line: 19, column: 3, scope: !167)
!180 = !DILocation(line: 20, column: 8, scope: !167)
!181 = !DILocation(line: 20, column: 13, scope: !167)
!182 = !DILocation(line: 20, column: 3, scope: !167)
!183 = !DILocation(line: 21, column: 2, scope: !167)
!184 = !DILocation(line: 16, column: 27, scope: !163)
!185 = !DILocation(line: 16, column: 2, scope: !163)
!186 = distinct !{!186, !165, !187, !78}
!187 = !DILocation(line: 21, column: 2, scope: !159)
!188 = !DILocation(line: 22, column: 2, scope: !154)
!189 = !DILocation(line: 23, column: 2, scope: !154)
!190 = distinct !DISubprogram(name: "put_char", scope: !191, file: !191, line: 2, type: !192, scopeLine: 2, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition, unit: !2, retainedNodes: !4)
!191 = !DIFile(filename: "./out.h", directory: ".")
!192 = !DISubroutineType(types: !193)
!193 = !{null, !16}
!194 = !DILocalVariable(name: "c", arg: 1, scope: !190, file: !191, line: 2, type: !16)
!195 = !DILocation(line: 2, column: 27, scope: !190)
!196 = !DILocation(line: 2, column: 67, scope: !190)
!197 = !DILocation(line: 2, column: 32, scope: !190)
!198 = !{i64 11975}
!199 = !DILocation(line: 2, column: 72, scope: !190)
