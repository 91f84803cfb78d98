; ModuleID = 'paged_out.c'
source_filename = "paged_out.c"
target datalayout = "e-m:e-i8:8:32-i16:16:32-i64:64-n32:64-S128"
target triple = "mips64el-unknown-linux-gnu"

%struct.header = type { i64, %struct.header* }

@free_list = global %struct.header* null, align 8, !dbg !0
@arena_used = global i64 0, align 8, !dbg !20
@arena = global [1024 x i64] zeroinitializer, align 8, !dbg !14
@slot = global i8* null, align 8, !dbg !22

; Function Attrs: noinline nounwind optnone
define i8* @malloc(i64 zeroext %0) #0 !dbg !31 {
  %2 = alloca i8*, align 8
  %3 = alloca i64, align 8
  %4 = alloca %struct.header**, align 8
  %5 = alloca %struct.header*, align 8
  %6 = alloca i64*, align 8
  %7 = alloca %struct.header*, align 8
  store i64 %0, i64* %3, align 8
  call void @llvm.dbg.declare(metadata i64* %3, metadata !34, metadata !DIExpression()), !dbg !35
  %8 = load i64, i64* %3, align 8, !dbg !36
  %9 = add i64 %8, 7, !dbg !37
  %10 = udiv i64 %9, 8, !dbg !38
  %11 = mul i64 %10, 8, !dbg !39
  store i64 %11, i64* %3, align 8, !dbg !40
  call void @llvm.dbg.declare(metadata %struct.header*** %4, metadata !41, metadata !DIExpression()), !dbg !44
  store %struct.header** @free_list, %struct.header*** %4, align 8, !dbg !44
  br label %12, !dbg !45

12:                                               ; preds = %33, %1
  %13 = load %struct.header**, %struct.header*** %4, align 8, !dbg !46
  %14 = load %struct.header*, %struct.header** %13, align 8, !dbg !48
  %15 = icmp ne %struct.header* %14, null, !dbg !49
  br i1 %15, label %16, label %37, !dbg !49

16:                                               ; preds = %12
  call void @llvm.dbg.declare(metadata %struct.header** %5, metadata !50, metadata !DIExpression()), !dbg !52
  %17 = load %struct.header**, %struct.header*** %4, align 8, !dbg !53
  %18 = load %struct.header*, %struct.header** %17, align 8, !dbg !54
  store %struct.header* %18, %struct.header** %5, align 8, !dbg !52
  %19 = load %struct.header*, %struct.header** %5, align 8, !dbg !55
  %20 = getelementptr inbounds %struct.header, %struct.header* %19, i32 0, i32 0, !dbg !57
  %21 = load i64, i64* %20, align 8, !dbg !57
  %22 = load i64, i64* %3, align 8, !dbg !58
  %23 = icmp uge i64 %21, %22, !dbg !59
  br i1 %23, label %24, label %32, !dbg !60

24:                                               ; preds = %16
  %25 = load %struct.header*, %struct.header** %5, align 8, !dbg !61
  %26 = getelementptr inbounds %struct.header, %struct.header* %25, i32 0, i32 1, !dbg !63
  %27 = load %struct.header*, %struct.header** %26, align 8, !dbg !63
  %28 = load %struct.header**, %struct.header*** %4, align 8, !dbg !64
  store %struct.header* %27, %struct.header** %28, align 8, !dbg !65
  %29 = load %struct.header*, %struct.header** %5, align 8, !dbg !66
  %30 = getelementptr inbounds %struct.header, %struct.header* %29, i64 1, !dbg !67
  %31 = bitcast %struct.header* %30 to i8*, !dbg !66
  store i8* %31, i8** %2, align 8, !dbg !68
  br label %60, !dbg !68

32:                                               ; preds = %16
  br label %33, !dbg !69

33:                                               ; preds = %32
  %34 = load %struct.header**, %struct.header*** %4, align 8, !dbg !70
  %35 = load %struct.header*, %struct.header** %34, align 8, !dbg !71
  %36 = getelementptr inbounds %struct.header, %struct.header* %35, i32 0, i32 1, !dbg !72
  store %struct.header** %36, %struct.header*** %4, align 8, !dbg !73
  br label %12, !dbg !74, !llvm.loop !75

37:                                               ; preds = %12
  %38 = load i64, i64* @arena_used, align 8, !dbg !78
  %39 = add i64 %38, 16, !dbg !80
  %40 = load i64, i64* %3, align 8, !dbg !81
  %41 = add i64 %39, %40, !dbg !82
  %42 = icmp ugt i64 %41, 8192, !dbg !83
  br i1 %42, label %43, label %44, !dbg !84

43:                                               ; preds = %37
  store i8* null, i8** %2, align 8, !dbg !85
  br label %60, !dbg !85

44:                                               ; preds = %37
  call void @llvm.dbg.declare(metadata i64** %6, metadata !86, metadata !DIExpression()), !dbg !88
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

; Function Attrs: naked noinline nounwind optnone
define void @write(i64 signext %0, i64 signext %1, i8* %2, i64 signext %3) #2 !dbg !129 {
  call void asm sideeffect "<io write>\0A: $$rt", "~{$1}"() #3, !dbg !132, !srcloc !133
  unreachable, !dbg !134
}

; Function Attrs: noinline nounwind optnone
define signext i32 @main() #0 !dbg !135 {
  %1 = call i8* @malloc(i64 zeroext 8) #4, !dbg !139
  store i8* %1, i8** @slot, align 8, !dbg !140
  call void @write(i64 signext 0, i64 signext 0, i8* bitcast (i8** @slot to i8*), i64 signext 8) #4, !dbg !141
  store i8* null, i8** @slot, align 8, !dbg !142
  ret i32 0, !dbg !143
}

attributes #0 = { noinline nounwind optnone "frame-pointer"="all" "min-legal-vector-width"="0" "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="mips64r2" "target-features"="+mips64r2,-noabicalls" }
attributes #1 = { nofree nosync nounwind readnone speculatable willreturn }
attributes #2 = { naked noinline nounwind optnone "frame-pointer"="all" "min-legal-vector-width"="0" "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="mips64r2" "target-features"="+mips64r2,-noabicalls" }
attributes #3 = { nounwind }
attributes #4 = { nobuiltin "no-builtins" }

!llvm.dbg.cu = !{!2}
!llvm.module.flags = !{!25, !26, !27, !28, !29}
!llvm.ident = !{!30}

!0 = !DIGlobalVariableExpression(var: !1, expr: !DIExpression())
!1 = distinct !DIGlobalVariable(name: "free_list", scope: !2, file: !8, line: 9, type: !6, isLocal: false, isDefinition: true)
!2 = distinct !DICompileUnit(language: DW_LANG_C99, file: !3, producer: "Debian clang version 13.0.1-11+b2", isOptimized: false, runtimeVersion: 0, emissionKind: FullDebug, enums: !4, retainedTypes: !5, globals: !13, splitDebugInlining: false, nameTableKind: None)
!3 = !DIFile(filename: "paged_out.c", directory: ".")
!4 = !{}
!5 = !{!6, !11}
!6 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !7, size: 64)
!7 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "header", file: !8, line: 2, size: 128, elements: !9)
!8 = !DIFile(filename: "./right/heap.h", directory: ".")
!9 = !{!10, !12}
!10 = !DIDerivedType(tag: DW_TAG_member, name: "size", scope: !7, file: !8, line: 3, baseType: !11, size: 64)
!11 = !DIBasicType(name: "long unsigned int", size: 64, encoding: DW_ATE_unsigned)
!12 = !DIDerivedType(tag: DW_TAG_member, name: "next", scope: !7, file: !8, line: 4, baseType: !6, size: 64, offset: 64)
!13 = !{!14, !20, !0, !22}
!14 = !DIGlobalVariableExpression(var: !15, expr: !DIExpression())
!15 = distinct !DIGlobalVariable(name: "arena", scope: !2, file: !8, line: 7, type: !16, isLocal: false, isDefinition: true)
!16 = !DICompositeType(tag: DW_TAG_array_type, baseType: !17, size: 65536, elements: !18)
!17 = !DIBasicType(name: "long int", size: 64, encoding: DW_ATE_signed)
!18 = !{!19}
!19 = !DISubrange(count: 1024)
!20 = !DIGlobalVariableExpression(var: !21, expr: !DIExpression())
!21 = distinct !DIGlobalVariable(name: "arena_used", scope: !2, file: !8, line: 8, type: !11, isLocal: false, isDefinition: true)
!22 = !DIGlobalVariableExpression(var: !23, expr: !DIExpression())
!23 = distinct !DIGlobalVariable(name: "slot", scope: !2, file: !3, line: 4, type: !24, isLocal: false, isDefinition: true)
!24 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: null, size: 64)
!25 = !{i32 7, !"Dwarf Version", i32 4}
!26 = !{i32 2, !"Debug Info Version", i32 3}
!27 = !{i32 1, !"wchar_size", i32 4}
!28 = !{i32 7, !"PIC Level", i32 1}
!29 = !{i32 7, !"frame-pointer", i32 2}
!30 = !{!"Debian clang version 13.0.1-11+b2"}
!31 = distinct !DISubprogram(name: "malloc", scope: !8, file: !8, line: 11, type: !32, scopeLine: 12, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !4)
!32 = !DISubroutineType(types: !33)
!33 = !{!24, !11}
!34 = !DILocalVariable(name: "size", arg: 1, scope: !31, file: !8, line: 11, type: !11)
!35 = !DILocation(line: 11, column: 28, scope: !31)
!36 = !DILocation(line: 13, column: 10, scope: !31)
!37 = !DILocation(line: 13, column: 15, scope: !31)
!38 = !DILocation(line: 13, column: 20, scope: !31)
!39 = !DILocation(line: 13, column: 24, scope: !31)
!40 = !DILocation(line: 13, column: 7, scope: !31)
!41 = !DILocalVariable(name: "link", scope: !42, file: !8, line: 14, type: !43)
!42 = distinct !DILexicalBlock(scope: !31, file: !8, line: 14, column: 2)
!43 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !6, size: 64)
!44 = !DILocation(line: 14, column: 23, scope: !42)
!45 = !DILocation(line: 14, column: 7, scope: !42)
!46 = !DILocation(line: 14, column: 43, scope: !47)
!47 = distinct !DILexicalBlock(scope: !42, file: !8, line: 14, column: 2)
!48 = !DILocation(line: 14, column: 42, scope: !47)
!49 = !DILocation(line: 14, column: 2, scope: !42)
!50 = !DILocalVariable(name: "found", scope: !51, file: !8, line: 15, type: !6)
!51 = distinct !DILexicalBlock(scope: !47, file: !8, line: 14, column: 72)
!52 = !DILocation(line: 15, column: 18, scope: !51)
!53 = !DILocation(line: 15, column: 27, scope: !51)
!54 = !DILocation(line: 15, column: 26, scope: !51)
!55 = !DILocation(line: 16, column: 7, scope: !56)
!56 = distinct !DILexicalBlock(scope: !51, file: !8, line: 16, column: 7)
!57 = !DILocation(line: 16, column: 14, scope: !56)
!58 = !DILocation(line: 16, column: 22, scope: !56)
!59 = !DILocation(line: 16, column: 19, scope: !56)
!60 = !DILocation(line: 16, column: 7, scope: !51)
!61 = !DILocation(line: 17, column: 12, scope: !62)
!62 = distinct !DILexicalBlock(scope: !56, file: !8, line: 16, column: 28)
!63 = !DILocation(line: 17, column: 19, scope: !62)
!64 = !DILocation(line: 17, column: 5, scope: !62)
!65 = !DILocation(line: 17, column: 10, scope: !62)
!66 = !DILocation(line: 18, column: 11, scope: !62)
!67 = !DILocation(line: 18, column: 17, scope: !62)
!68 = !DILocation(line: 18, column: 4, scope: !62)
!69 = !DILocation(line: 20, column: 2, scope: !51)
!70 = !DILocation(line: 14, column: 59, scope: !47)
!71 = !DILocation(line: 14, column: 58, scope: !47)
!72 = !DILocation(line: 14, column: 66, scope: !47)
!73 = !DILocation(line: 14, column: 54, scope: !47)
!74 = !DILocation(line: 14, column: 2, scope: !47)
!75 = distinct !{!75, !49, !76, !77}
!76 = !DILocation(line: 20, column: 2, scope: !42)
!77 = !{!"llvm.loop.mustprogress"}
!78 = !DILocation(line: 21, column: 6, scope: !79)
!79 = distinct !DILexicalBlock(scope: !31, file: !8, line: 21, column: 6)
!80 = !DILocation(line: 21, column: 17, scope: !79)
!81 = !DILocation(line: 21, column: 24, scope: !79)
!82 = !DILocation(line: 21, column: 22, scope: !79)
!83 = !DILocation(line: 21, column: 29, scope: !79)
!84 = !DILocation(line: 21, column: 6, scope: !31)
!85 = !DILocation(line: 22, column: 3, scope: !79)
!86 = !DILocalVariable(name: "start", scope: !31, file: !8, line: 23, type: !87)
!87 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !17, size: 64)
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
!109 = !{null, !24}
!110 = !DILocalVariable(name: "block", arg: 1, scope: !107, file: !8, line: 30, type: !24)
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
!129 = distinct !DISubprogram(name: "write", scope: !3, file: !3, line: 6, type: !130, scopeLine: 7, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !4)
!130 = !DISubroutineType(types: !131)
!131 = !{null, !17, !17, !24, !17}
!132 = !DILocation(line: 8, column: 2, scope: !129)
!133 = !{i64 224, i64 237}
!134 = !DILocation(line: 9, column: 1, scope: !129)
!135 = distinct !DISubprogram(name: "main", scope: !3, file: !3, line: 11, type: !136, scopeLine: 12, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !4)
!136 = !DISubroutineType(types: !137)
!137 = !{!138}
!138 = !DIBasicType(name: "int", size: 32, encoding: DW_ATE_signed)
!139 = !DILocation(line: 13, column: 9, scope: !135)
!140 = !DILocation(line: 13, column: 7, scope: !135)
!141 = !DILocation(line: 14, column: 2, scope: !135)
!142 = !DILocation(line: 15, column: 7, scope: !135)
!143 = !DILocation(line: 16, column: 2, scope: !135)
