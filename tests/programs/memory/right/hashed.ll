; ModuleID = 'hashed.c'
source_filename = "hashed.c"
target datalayout = "e-m:e-i8:8:32-i16:16:32-i64:64-n32:64-S128"
target triple = "mips64el-unknown-linux-gnu"

@table = global [256 x i8] zeroinitializer, align 1, !dbg !0
@tables = global [1 x i8*] [i8* getelementptr inbounds ([256 x i8], [256 x i8]* @table, i32 0, i32 0)], align 8, !dbg !10
@.str = private unnamed_addr constant [4 x i8] c"sum\00", align 1

; Function Attrs: noinline nounwind optnone
define signext i32 @main() #0 !dbg !24 {
  %1 = alloca i64, align 8
  %2 = alloca i64, align 8
  %3 = alloca i64*, align 8
  %4 = alloca i8*, align 8
  %5 = alloca i64, align 8
  call void @llvm.dbg.declare(metadata i64* %1, metadata !28, metadata !DIExpression()), !dbg !30
  store i64 0, i64* %1, align 8, !dbg !30
  call void @llvm.dbg.declare(metadata i64* %2, metadata !31, metadata !DIExpression()), !dbg !32
  store i64 0, i64* %2, align 8, !dbg !32
  call void @llvm.dbg.declare(metadata i64** %3, metadata !33, metadata !DIExpression()), !dbg !35
  store i64* %1, i64** %3, align 8, !dbg !35
  call void @llvm.dbg.declare(metadata i8** %4, metadata !36, metadata !DIExpression()), !dbg !37
  %6 = bitcast i64** %3 to i8*, !dbg !38
  store i8* %6, i8** %4, align 8, !dbg !37
  call void @llvm.dbg.declare(metadata i64* %5, metadata !39, metadata !DIExpression()), !dbg !41
  store i64 0, i64* %5, align 8, !dbg !41
  br label %7, !dbg !42

7:                                                ; preds = %22, %0
  %8 = load i64, i64* %5, align 8, !dbg !43
  %9 = icmp slt i64 %8, 8, !dbg !45
  br i1 %9, label %10, label %25, !dbg !46

10:                                               ; preds = %7
  %11 = load i8*, i8** getelementptr inbounds ([1 x i8*], [1 x i8*]* @tables, i64 0, i64 0), align 8, !dbg !47
  %12 = load i8*, i8** %4, align 8, !dbg !48
  %13 = load i64, i64* %5, align 8, !dbg !49
  %14 = getelementptr inbounds i8, i8* %12, i64 %13, !dbg !48
  %15 = load i8, i8* %14, align 1, !dbg !48
  %16 = zext i8 %15 to i64, !dbg !47
  %17 = getelementptr inbounds i8, i8* %11, i64 %16, !dbg !47
  %18 = load i8, i8* %17, align 1, !dbg !47
  %19 = zext i8 %18 to i64, !dbg !47
  %20 = load i64, i64* %2, align 8, !dbg !50
  %21 = add nsw i64 %20, %19, !dbg !50
  store i64 %21, i64* %2, align 8, !dbg !50
  br label %22, !dbg !51

22:                                               ; preds = %10
  %23 = load i64, i64* %5, align 8, !dbg !52
  %24 = add nsw i64 %23, 1, !dbg !52
  store i64 %24, i64* %5, align 8, !dbg !52
  br label %7, !dbg !53, !llvm.loop !54

25:                                               ; preds = %7
  %26 = load i8*, i8** getelementptr inbounds ([1 x i8*], [1 x i8*]* @tables, i64 0, i64 0), align 8, !dbg !57
  %27 = load i64*, i64** %3, align 8, !dbg !58
  %28 = ptrtoint i64* %27 to i64, !dbg !59
  %29 = and i64 %28, 255, !dbg !60
  %30 = getelementptr inbounds i8, i8* %26, i64 %29, !dbg !57
  %31 = load i8, i8* %30, align 1, !dbg !57
  %32 = zext i8 %31 to i32, !dbg !57
  %33 = load i8*, i8** getelementptr inbounds ([1 x i8*], [1 x i8*]* @tables, i64 0, i64 0), align 8, !dbg !61
  %34 = load i64*, i64** %3, align 8, !dbg !62
  %35 = ptrtoint i64* %34 to i64, !dbg !63
  %36 = urem i64 %35, 251, !dbg !64
  %37 = getelementptr inbounds i8, i8* %33, i64 %36, !dbg !61
  %38 = load i8, i8* %37, align 1, !dbg !61
  %39 = zext i8 %38 to i32, !dbg !61
  %40 = add nsw i32 %32, %39, !dbg !65
  %41 = sext i32 %40 to i64, !dbg !57
  %42 = load i64, i64* %2, align 8, !dbg !66
  %43 = add nsw i64 %42, %41, !dbg !66
  store i64 %43, i64* %2, align 8, !dbg !66
  %44 = load i64, i64* %2, align 8, !dbg !67
  call void @show(i8* getelementptr inbounds ([4 x i8], [4 x i8]* @.str, i64 0, i64 0), i64 signext %44) #2, !dbg !68
  ret i32 0, !dbg !69
}

; Function Attrs: nofree nosync nounwind readnone speculatable willreturn
declare void @llvm.dbg.declare(metadata, metadata, metadata) #1

; Function Attrs: noinline nounwind optnone
define internal void @show(i8* %0, i64 signext %1) #0 !dbg !70 {
  %3 = alloca i8*, align 8
  %4 = alloca i64, align 8
  store i8* %0, i8** %3, align 8
  call void @llvm.dbg.declare(metadata i8** %3, metadata !77, metadata !DIExpression()), !dbg !78
  store i64 %1, i64* %4, align 8
  call void @llvm.dbg.declare(metadata i64* %4, metadata !79, metadata !DIExpression()), !dbg !80
  br label %5, !dbg !81

5:                                                ; preds = %9, %2
  %6 = load i8*, i8** %3, align 8, !dbg !82
  %7 = load i8, i8* %6, align 1, !dbg !83
  %8 = icmp ne i8 %7, 0, !dbg !81
  br i1 %8, label %9, label %14, !dbg !81

9:                                                ; preds = %5
  %10 = load i8*, i8** %3, align 8, !dbg !84
  %11 = getelementptr inbounds i8, i8* %10, i32 1, !dbg !84
  store i8* %11, i8** %3, align 8, !dbg !84
  %12 = load i8, i8* %10, align 1, !dbg !85
  %13 = sext i8 %12 to i64, !dbg !85
  call void @put_char(i64 signext %13) #2, !dbg !86
  br label %5, !dbg !81, !llvm.loop !87

14:                                               ; preds = %5
  call void @put_char(i64 signext 61) #2, !dbg !89
  %15 = load i64, i64* %4, align 8, !dbg !90
  call void @put_dec(i64 signext %15) #2, !dbg !91
  call void @put_char(i64 signext 10) #2, !dbg !92
  ret void, !dbg !93
}

; Function Attrs: noinline nounwind optnone
define internal void @put_char(i64 signext %0) #0 !dbg !94 {
  %2 = alloca i64, align 8
  store i64 %0, i64* %2, align 8
  call void @llvm.dbg.declare(metadata i64* %2, metadata !97, metadata !DIExpression()), !dbg !98
  %3 = load i64, i64* %2, align 8, !dbg !99
  call void asm sideeffect "<prc $0>", "r,~{$1}"(i64 %3) #3, !dbg !100, !srcloc !101
  ret void, !dbg !102
}

; Function Attrs: noinline nounwind optnone
define internal void @put_dec(i64 signext %0) #0 !dbg !103 {
  %2 = alloca i64, align 8
  store i64 %0, i64* %2, align 8
  call void @llvm.dbg.declare(metadata i64* %2, metadata !104, metadata !DIExpression()), !dbg !105
  %3 = load i64, i64* %2, align 8, !dbg !106
  call void asm sideeffect "<prd $0>", "r,~{$1}"(i64 %3) #3, !dbg !107, !srcloc !108
  ret void, !dbg !109
}

attributes #0 = { noinline nounwind optnone "frame-pointer"="all" "min-legal-vector-width"="0" "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="mips64r2" "target-features"="+mips64r2,-noabicalls" }
attributes #1 = { nofree nosync nounwind readnone speculatable willreturn }
attributes #2 = { nobuiltin "no-builtins" }
attributes #3 = { nounwind }

!llvm.dbg.cu = !{!2}
!llvm.module.flags = !{!18, !19, !20, !21, !22}
!llvm.ident = !{!23}

!0 = !DIGlobalVariableExpression(var: !1, expr: !DIExpression())
!1 = distinct !DIGlobalVariable(name: "table", scope: !2, file: !3, line: 4, type: !15, isLocal: false, isDefinition: true)
!2 = distinct !DICompileUnit(language: DW_LANG_C99, file: !3, producer: "Debian clang version 13.0.1-11+b2", isOptimized: false, runtimeVersion: 0, emissionKind: FullDebug, enums: !4, retainedTypes: !5, globals: !9, splitDebugInlining: false, nameTableKind: None)
!3 = !DIFile(filename: "hashed.c", directory: ".")
!4 = !{}
!5 = !{!6, !8}
!6 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !7, size: 64)
!7 = !DIBasicType(name: "unsigned char", size: 8, encoding: DW_ATE_unsigned_char)
!8 = !DIBasicType(name: "long unsigned int", size: 64, encoding: DW_ATE_unsigned)
!9 = !{!10, !0}
!10 = !DIGlobalVariableExpression(var: !11, expr: !DIExpression())
!11 = distinct !DIGlobalVariable(name: "tables", scope: !2, file: !3, line: 5, type: !12, isLocal: false, isDefinition: true)
!12 = !DICompositeType(tag: DW_TAG_array_type, baseType: !6, size: 64, elements: !13)
!13 = !{!14}
!14 = !DISubrange(count: 1)
!15 = !DICompositeType(tag: DW_TAG_array_type, baseType: !7, size: 2048, elements: !16)
!16 = !{!17}
!17 = !DISubrange(count: 256)
!18 = !{i32 7, !"Dwarf Version", i32 4}
!19 = !{i32 2, !"Debug Info Version", i32 3}
!20 = !{i32 1, !"wchar_size", i32 4}
!21 = !{i32 7, !"PIC Level", i32 1}
!22 = !{i32 7, !"frame-pointer", i32 2}
!23 = !{!"Debian clang version 13.0.1-11+b2"}
!24 = distinct !DISubprogram(name: "main", scope: !3, file: !3, line: 7, type: !25, scopeLine: 8, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !4)
!25 = !DISubroutineType(types: !26)
!26 = !{!27}
!27 = !DIBasicType(name: "int", size: 32, encoding: DW_ATE_signed)
!28 = !DILocalVariable(name: "cell", scope: !24, file: !3, line: 9, type: !29)
!29 = !DIBasicType(name: "long int", size: 64, encoding: DW_ATE_signed)
!30 = !DILocation(line: 9, column: 7, scope: !24)
!31 = !DILocalVariable(name: "sum", scope: !24, file: !3, line: 9, type: !29)
!32 = !DILocation(line: 9, column: 17, scope: !24)
!33 = !DILocalVariable(name: "key", scope: !24, file: !3, line: 10, type: !34)
!34 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !29, size: 64)
!35 = !DILocation(line: 10, column: 8, scope: !24)
!36 = !DILocalVariable(name: "bytes", scope: !24, file: !3, line: 11, type: !6)
!37 = !DILocation(line: 11, column: 17, scope: !24)
!38 = !DILocation(line: 11, column: 25, scope: !24)
!39 = !DILocalVariable(name: "i", scope: !40, file: !3, line: 12, type: !29)
!40 = distinct !DILexicalBlock(scope: !24, file: !3, line: 12, column: 2)
!41 = !DILocation(line: 12, column: 12, scope: !40)
!42 = !DILocation(line: 12, column: 7, scope: !40)
!43 = !DILocation(line: 12, column: 19, scope: !44)
!44 = distinct !DILexicalBlock(scope: !40, file: !3, line: 12, column: 2)
!45 = !DILocation(line: 12, column: 21, scope: !44)
!46 = !DILocation(line: 12, column: 2, scope: !40)
!47 = !DILocation(line: 13, column: 10, scope: !44)
!48 = !DILocation(line: 13, column: 20, scope: !44)
!49 = !DILocation(line: 13, column: 26, scope: !44)
!50 = !DILocation(line: 13, column: 7, scope: !44)
!51 = !DILocation(line: 13, column: 3, scope: !44)
!52 = !DILocation(line: 12, column: 27, scope: !44)
!53 = !DILocation(line: 12, column: 2, scope: !44)
!54 = distinct !{!54, !46, !55, !56}
!55 = !DILocation(line: 13, column: 28, scope: !40)
!56 = !{!"llvm.loop.mustprogress"}
!57 = !DILocation(line: 14, column: 9, scope: !24)
!58 = !DILocation(line: 14, column: 35, scope: !24)
!59 = !DILocation(line: 14, column: 19, scope: !24)
!60 = !DILocation(line: 14, column: 39, scope: !24)
!61 = !DILocation(line: 14, column: 48, scope: !24)
!62 = !DILocation(line: 14, column: 74, scope: !24)
!63 = !DILocation(line: 14, column: 58, scope: !24)
!64 = !DILocation(line: 14, column: 78, scope: !24)
!65 = !DILocation(line: 14, column: 46, scope: !24)
!66 = !DILocation(line: 14, column: 6, scope: !24)
!67 = !DILocation(line: 15, column: 14, scope: !24)
!68 = !DILocation(line: 15, column: 2, scope: !24)
!69 = !DILocation(line: 16, column: 2, scope: !24)
!70 = distinct !DISubprogram(name: "show", scope: !71, file: !71, line: 5, type: !72, scopeLine: 6, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition, unit: !2, retainedNodes: !4)
!71 = !DIFile(filename: "./out.h", directory: ".")
!72 = !DISubroutineType(types: !73)
!73 = !{null, !74, !29}
!74 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !75, size: 64)
!75 = !DIDerivedType(tag: DW_TAG_const_type, baseType: !76)
!76 = !DIBasicType(name: "char", size: 8, encoding: DW_ATE_signed_char)
!77 = !DILocalVariable(name: "label", arg: 1, scope: !70, file: !71, line: 5, type: !74)
!78 = !DILocation(line: 5, column: 30, scope: !70)
!79 = !DILocalVariable(name: "v", arg: 2, scope: !70, file: !71, line: 5, type: !29)
!80 = !DILocation(line: 5, column: 42, scope: !70)
!81 = !DILocation(line: 7, column: 2, scope: !70)
!82 = !DILocation(line: 7, column: 10, scope: !70)
!83 = !DILocation(line: 7, column: 9, scope: !70)
!84 = !DILocation(line: 8, column: 18, scope: !70)
!85 = !DILocation(line: 8, column: 12, scope: !70)
!86 = !DILocation(line: 8, column: 3, scope: !70)
!87 = distinct !{!87, !81, !88, !56}
!88 = !DILocation(line: 8, column: 20, scope: !70)
!89 = !DILocation(line: 9, column: 2, scope: !70)
!90 = !DILocation(line: 10, column: 10, scope: !70)
!91 = !DILocation(line: 10, column: 2, scope: !70)
!92 = !DILocation(line: 11, column: 2, scope: !70)
!93 = !DILocation(line: 12, column: 1, scope: !70)
!94 = distinct !DISubprogram(name: "put_char", scope: !71, file: !71, line: 2, type: !95, scopeLine: 2, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition, unit: !2, retainedNodes: !4)
!95 = !DISubroutineType(types: !96)
!96 = !{null, !29}
!97 = !DILocalVariable(name: "c", arg: 1, scope: !94, file: !71, line: 2, type: !29)
!98 = !DILocation(line: 2, column: 27, scope: !94)
!99 = !DILocation(line: 2, column: 67, scope: !94)
!100 = !DILocation(line: 2, column: 32, scope: !94)
!101 = !{i64 11952}
!102 = !DILocation(line: 2, column: 72, scope: !94)
!103 = distinct !DISubprogram(name: "put_dec", scope: !71, file: !71, line: 3, type: !95, scopeLine: 3, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition, unit: !2, retainedNodes: !4)
!104 = !DILocalVariable(name: "v", arg: 1, scope: !103, file: !71, line: 3, type: !29)
!105 = !DILocation(line: 3, column: 26, scope: !103)
!106 = !DILocation(line: 3, column: 66, scope: !103)
!107 = !DILocation(line: 3, column: 31, scope: !103)
!108 = !{i64 12024}
!109 = !DILocation(line: 3, column: 71, scope: !103)
