; ModuleID = 'bump.c'
source_filename = "bump.c"
target datalayout = "e-m:e-i8:8:32-i16:16:32-i64:64-n32:64-S128"
target triple = "mips64el-unknown-linux-gnu"

@arena = global [64 x i64] zeroinitializer, align 8, !dbg !0
@used = global i64 0, align 8, !dbg !6
@.str = private unnamed_addr constant [7 x i8] c"number\00", align 1

; Function Attrs: noinline nounwind optnone
define i8* @malloc(i64 zeroext %0) #0 !dbg !18 {
  %2 = alloca i64, align 8
  %3 = alloca i64*, align 8
  store i64 %0, i64* %2, align 8
  call void @llvm.dbg.declare(metadata i64* %2, metadata !23, metadata !DIExpression()), !dbg !24
  call void @llvm.dbg.declare(metadata i64** %3, metadata !25, metadata !DIExpression()), !dbg !27
  %4 = load i64, i64* @used, align 8, !dbg !28
  %5 = getelementptr inbounds [64 x i64], [64 x i64]* @arena, i64 0, i64 %4, !dbg !29
  store i64* %5, i64** %3, align 8, !dbg !27
  %6 = load i64, i64* %2, align 8, !dbg !30
  %7 = add i64 %6, 7, !dbg !31
  %8 = udiv i64 %7, 8, !dbg !32
  %9 = load i64, i64* @used, align 8, !dbg !33
  %10 = add i64 %9, %8, !dbg !33
  store i64 %10, i64* @used, align 8, !dbg !33
  %11 = load i64*, i64** %3, align 8, !dbg !34
  %12 = bitcast i64* %11 to i8*, !dbg !34
  ret i8* %12, !dbg !35
}

; Function Attrs: nofree nosync nounwind readnone speculatable willreturn
declare void @llvm.dbg.declare(metadata, metadata, metadata) #1

; Function Attrs: noinline nounwind optnone
define void @free(i8* %0) #0 !dbg !36 {
  %2 = alloca i8*, align 8
  store i8* %0, i8** %2, align 8
  call void @llvm.dbg.declare(metadata i8** %2, metadata !39, metadata !DIExpression()), !dbg !40
  ret void, !dbg !41
}

; Function Attrs: noinline nounwind optnone
define signext i32 @main() #0 !dbg !42 {
  %1 = alloca i64*, align 8
  call void @llvm.dbg.declare(metadata i64** %1, metadata !46, metadata !DIExpression()), !dbg !47
  %2 = call i8* @malloc(i64 zeroext 8) #2, !dbg !48
  %3 = bitcast i8* %2 to i64*, !dbg !48
  store i64* %3, i64** %1, align 8, !dbg !47
  %4 = load i64*, i64** %1, align 8, !dbg !49
  store i64 7, i64* %4, align 8, !dbg !50
  %5 = load i64*, i64** %1, align 8, !dbg !51
  %6 = load i64, i64* %5, align 8, !dbg !52
  call void @show(i8* getelementptr inbounds ([7 x i8], [7 x i8]* @.str, i64 0, i64 0), i64 signext %6) #2, !dbg !53
  %7 = load i64*, i64** %1, align 8, !dbg !54
  %8 = bitcast i64* %7 to i8*, !dbg !54
  call void @free(i8* %8) #2, !dbg !55
  ret i32 0, !dbg !56
}

; Function Attrs: noinline nounwind optnone
define internal void @show(i8* %0, i64 signext %1) #0 !dbg !57 {
  %3 = alloca i8*, align 8
  %4 = alloca i64, align 8
  store i8* %0, i8** %3, align 8
  call void @llvm.dbg.declare(metadata i8** %3, metadata !64, metadata !DIExpression()), !dbg !65
  store i64 %1, i64* %4, align 8
  call void @llvm.dbg.declare(metadata i64* %4, metadata !66, metadata !DIExpression()), !dbg !67
  br label %5, !dbg !68

5:                                                ; preds = %9, %2
  %6 = load i8*, i8** %3, align 8, !dbg !69
  %7 = load i8, i8* %6, align 1, !dbg !70
  %8 = icmp ne i8 %7, 0, !dbg !68
  br i1 %8, label %9, label %14, !dbg !68

9:                                                ; preds = %5
  %10 = load i8*, i8** %3, align 8, !dbg !71
  %11 = getelementptr inbounds i8, i8* %10, i32 1, !dbg !71
  store i8* %11, i8** %3, align 8, !dbg !71
  %12 = load i8, i8* %10, align 1, !dbg !72
  %13 = sext i8 %12 to i64, !dbg !72
  call void @put_char(i64 signext %13) #2, !dbg !73
  br label %5, !dbg !68, !llvm.loop !74

14:                                               ; preds = %5
  call void @put_char(i64 signext 61) #2, !dbg !77
  %15 = load i64, i64* %4, align 8, !dbg !78
  call void @put_dec(i64 signext %15) #2, !dbg !79
  call void @put_char(i64 signext 10) #2, !dbg !80
  ret void, !dbg !81
}

; Function Attrs: noinline nounwind optnone
define internal void @put_char(i64 signext %0) #0 !dbg !82 {
  %2 = alloca i64, align 8
  store i64 %0, i64* %2, align 8
  call void @llvm.dbg.declare(metadata i64* %2, metadata !85, metadata !DIExpression()), !dbg !86
  %3 = load i64, i64* %2, align 8, !dbg !87
  call void asm sideeffect "<prc $0>", "r,~{$1}"(i64 %3) #3, !dbg !88, !srcloc !89
  ret void, !dbg !90
}

; Function Attrs: noinline nounwind optnone
define internal void @put_dec(i64 signext %0) #0 !dbg !91 {
  %2 = alloca i64, align 8
  store i64 %0, i64* %2, align 8
  call void @llvm.dbg.declare(metadata i64* %2, metadata !92, metadata !DIExpression()), !dbg !93
  %3 = load i64, i64* %2, align 8, !dbg !94
  call void asm sideeffect "<prd $0>", "r,~{$1}"(i64 %3) #3, !dbg !95, !srcloc !96
  ret void, !dbg !97
}

attributes #0 = { noinline nounwind optnone "frame-pointer"="all" "min-legal-vector-width"="0" "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="mips64r2" "target-features"="+mips64r2,-noabicalls" }
attributes #1 = { nofree nosync nounwind readnone speculatable willreturn }
attributes #2 = { nobuiltin "no-builtins" }
attributes #3 = { nounwind }

!llvm.dbg.cu = !{!2}
!llvm.module.flags = !{!12, !13, !14, !15, !16}
!llvm.ident = !{!17}

!0 = !DIGlobalVariableExpression(var: !1, expr: !DIExpression())
!1 = distinct !DIGlobalVariable(name: "arena", scope: !2, file: !3, line: 4, type: !9, isLocal: false, isDefinition: true)
!2 = distinct !DICompileUnit(language: DW_LANG_C99, file: !3, producer: "Debian clang version 13.0.1-11+b2", isOptimized: false, runtimeVersion: 0, emissionKind: FullDebug, enums: !4, globals: !5, splitDebugInlining: false, nameTableKind: None)
!3 = !DIFile(filename: "bump.c", directory: ".")
!4 = !{}
!5 = !{!0, !6}
!6 = !DIGlobalVariableExpression(var: !7, expr: !DIExpression())
!7 = distinct !DIGlobalVariable(name: "used", scope: !2, file: !3, line: 5, type: !8, isLocal: false, isDefinition: true)
!8 = !DIBasicType(name: "long int", size: 64, encoding: DW_ATE_signed)
!9 = !DICompositeType(tag: DW_TAG_array_type, baseType: !8, size: 4096, elements: !10)
!10 = !{!11}
!11 = !DISubrange(count: 64)
!12 = !{i32 7, !"Dwarf Version", i32 4}
!13 = !{i32 2, !"Debug Info Version", i32 3}
!14 = !{i32 1, !"wchar_size", i32 4}
!15 = !{i32 7, !"PIC Level", i32 1}
!16 = !{i32 7, !"frame-pointer", i32 2}
!17 = !{!"Debian clang version 13.0.1-11+b2"}
!18 = distinct !DISubprogram(name: "malloc", scope: !3, file: !3, line: 7, type: !19, scopeLine: 8, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !4)
!19 = !DISubroutineType(types: !20)
!20 = !{!21, !22}
!21 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: null, size: 64)
!22 = !DIBasicType(name: "long unsigned int", size: 64, encoding: DW_ATE_unsigned)
!23 = !DILocalVariable(name: "size", arg: 1, scope: !18, file: !3, line: 7, type: !22)
!24 = !DILocation(line: 7, column: 28, scope: !18)
!25 = !DILocalVariable(name: "block", scope: !18, file: !3, line: 9, type: !26)
!26 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !8, size: 64)
!27 = !DILocation(line: 9, column: 8, scope: !18)
!28 = !DILocation(line: 9, column: 23, scope: !18)
!29 = !DILocation(line: 9, column: 17, scope: !18)
!30 = !DILocation(line: 10, column: 11, scope: !18)
!31 = !DILocation(line: 10, column: 16, scope: !18)
!32 = !DILocation(line: 10, column: 21, scope: !18)
!33 = !DILocation(line: 10, column: 7, scope: !18)
!34 = !DILocation(line: 11, column: 9, scope: !18)
!35 = !DILocation(line: 11, column: 2, scope: !18)
!36 = distinct !DISubprogram(name: "free", scope: !3, file: !3, line: 14, type: !37, scopeLine: 15, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !4)
!37 = !DISubroutineType(types: !38)
!38 = !{null, !21}
!39 = !DILocalVariable(name: "block", arg: 1, scope: !36, file: !3, line: 14, type: !21)
!40 = !DILocation(line: 14, column: 17, scope: !36)
!41 = !DILocation(line: 16, column: 1, scope: !36)
!42 = distinct !DISubprogram(name: "main", scope: !3, file: !3, line: 18, type: !43, scopeLine: 19, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !4)
!43 = !DISubroutineType(types: !44)
!44 = !{!45}
!45 = !DIBasicType(name: "int", size: 32, encoding: DW_ATE_signed)
!46 = !DILocalVariable(name: "number", scope: !42, file: !3, line: 20, type: !26)
!47 = !DILocation(line: 20, column: 8, scope: !42)
!48 = !DILocation(line: 20, column: 17, scope: !42)
!49 = !DILocation(line: 21, column: 3, scope: !42)
!50 = !DILocation(line: 21, column: 10, scope: !42)
!51 = !DILocation(line: 22, column: 18, scope: !42)
!52 = !DILocation(line: 22, column: 17, scope: !42)
!53 = !DILocation(line: 22, column: 2, scope: !42)
!54 = !DILocation(line: 23, column: 7, scope: !42)
!55 = !DILocation(line: 23, column: 2, scope: !42)
!56 = !DILocation(line: 24, column: 2, scope: !42)
!57 = distinct !DISubprogram(name: "show", scope: !58, file: !58, line: 5, type: !59, scopeLine: 6, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition, unit: !2, retainedNodes: !4)
!58 = !DIFile(filename: "./out.h", directory: ".")
!59 = !DISubroutineType(types: !60)
!60 = !{null, !61, !8}
!61 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !62, size: 64)
!62 = !DIDerivedType(tag: DW_TAG_const_type, baseType: !63)
!63 = !DIBasicType(name: "char", size: 8, encoding: DW_ATE_signed_char)
!64 = !DILocalVariable(name: "label", arg: 1, scope: !57, file: !58, line: 5, type: !61)
!65 = !DILocation(line: 5, column: 30, scope: !57)
!66 = !DILocalVariable(name: "v", arg: 2, scope: !57, file: !58, line: 5, type: !8)
!67 = !DILocation(line: 5, column: 42, scope: !57)
!68 = !DILocation(line: 7, column: 2, scope: !57)
!69 = !DILocation(line: 7, column: 10, scope: !57)
!70 = !DILocation(line: 7, column: 9, scope: !57)
!71 = !DILocation(line: 8, column: 18, scope: !57)
!72 = !DILocation(line: 8, column: 12, scope: !57)
!73 = !DILocation(line: 8, column: 3, scope: !57)
!74 = distinct !{!74, !68, !75, !76}
!75 = !DILocation(line: 8, column: 20, scope: !57)
!76 = !{!"llvm.loop.mustprogress"}
!77 = !DILocation(line: 9, column: 2, scope: !57)
!78 = !DILocation(line: 10, column: 10, scope: !57)
!79 = !DILocation(line: 10, column: 2, scope: !57)
!80 = !DILocation(line: 11, column: 2, scope: !57)
!81 = !DILocation(line: 12, column: 1, scope: !57)
!82 = distinct !DISubprogram(name: "put_char", scope: !58, file: !58, line: 2, type: !83, scopeLine: 2, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition, unit: !2, retainedNodes: !4)
!83 = !DISubroutineType(types: !84)
!84 = !{null, !8}
!85 = !DILocalVariable(name: "c", arg: 1, scope: !82, file: !58, line: 2, type: !8)
!86 = !DILocation(line: 2, column: 27, scope: !82)
!87 = !DILocation(line: 2, column: 67, scope: !82)
!88 = !DILocation(line: 2, column: 32, scope: !82)
!89 = !{i64 11864}
!90 = !DILocation(line: 2, column: 72, scope: !82)
!91 = distinct !DISubprogram(name: "put_dec", scope: !58, file: !58, line: 3, type: !83, scopeLine: 3, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition, unit: !2, retainedNodes: !4)
!92 = !DILocalVariable(name: "v", arg: 1, scope: !91, file: !58, line: 3, type: !8)
!93 = !DILocation(line: 3, column: 26, scope: !91)
!94 = !DILocation(line: 3, column: 66, scope: !91)
!95 = !DILocation(line: 3, column: 31, scope: !91)
!96 = !{i64 11936}
!97 = !DILocation(line: 3, column: 71, scope: !91)
