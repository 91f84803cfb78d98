; ModuleID = 'list.c'
source_filename = "list.c"
target datalayout = "e-m:e-i8:8:32-i16:16:32-i64:64-n32:64-S128"
target triple = "mips64el-unknown-linux-gnu"

%struct.node = type { i64, %struct.node* }

@arena = internal global [64 x i64] zeroinitializer, align 8, !dbg !0
@used = internal global i64 0, align 8, !dbg !6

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
  %1 = alloca %struct.node*, align 8
  call void @llvm.dbg.declare(metadata %struct.node** %1, metadata !46, metadata !DIExpression()), !dbg !52
  %2 = call %struct.node* @push(%struct.node* null, i64 signext 2) #2, !dbg !53
  %3 = call %struct.node* @push(%struct.node* %2, i64 signext 1) #2, !dbg !54
  store %struct.node* %3, %struct.node** %1, align 8, !dbg !52
  br label %4, !dbg !55

4:                                                ; preds = %7, %0
  %5 = load %struct.node*, %struct.node** %1, align 8, !dbg !56
  %6 = icmp ne %struct.node* %5, null, !dbg !55
  br i1 %6, label %7, label %16, !dbg !55

7:                                                ; preds = %4
  %8 = load %struct.node*, %struct.node** %1, align 8, !dbg !57
  %9 = getelementptr inbounds %struct.node, %struct.node* %8, i32 0, i32 0, !dbg !59
  %10 = load i64, i64* %9, align 8, !dbg !59
  call void asm sideeffect "<prd $0>", "r,~{$1}"(i64 %10) #3, !dbg !60, !srcloc !61
  call void asm sideeffect "<prc $0>", "r,~{$1}"(i64 10) #3, !dbg !62, !srcloc !63
  %11 = load %struct.node*, %struct.node** %1, align 8, !dbg !64
  %12 = bitcast %struct.node* %11 to i8*, !dbg !64
  call void @free(i8* %12) #2, !dbg !65
  %13 = load %struct.node*, %struct.node** %1, align 8, !dbg !66
  %14 = getelementptr inbounds %struct.node, %struct.node* %13, i32 0, i32 1, !dbg !67
  %15 = load %struct.node*, %struct.node** %14, align 8, !dbg !67
  store %struct.node* %15, %struct.node** %1, align 8, !dbg !68
  br label %4, !dbg !55, !llvm.loop !69

16:                                               ; preds = %4
  ret i32 0, !dbg !72
}

; Function Attrs: noinline nounwind optnone
define internal %struct.node* @push(%struct.node* %0, i64 signext %1) #0 !dbg !73 {
  %3 = alloca %struct.node*, align 8
  %4 = alloca i64, align 8
  %5 = alloca %struct.node*, align 8
  store %struct.node* %0, %struct.node** %3, align 8
  call void @llvm.dbg.declare(metadata %struct.node** %3, metadata !76, metadata !DIExpression()), !dbg !77
  store i64 %1, i64* %4, align 8
  call void @llvm.dbg.declare(metadata i64* %4, metadata !78, metadata !DIExpression()), !dbg !79
  call void @llvm.dbg.declare(metadata %struct.node** %5, metadata !80, metadata !DIExpression()), !dbg !81
  %6 = call i8* @malloc(i64 zeroext 16) #2, !dbg !82
  %7 = bitcast i8* %6 to %struct.node*, !dbg !82
  store %struct.node* %7, %struct.node** %5, align 8, !dbg !81
  %8 = load i64, i64* %4, align 8, !dbg !83
  %9 = load %struct.node*, %struct.node** %5, align 8, !dbg !84
  %10 = getelementptr inbounds %struct.node, %struct.node* %9, i32 0, i32 0, !dbg !85
  store i64 %8, i64* %10, align 8, !dbg !86
  %11 = load %struct.node*, %struct.node** %3, align 8, !dbg !87
  %12 = load %struct.node*, %struct.node** %5, align 8, !dbg !88
  %13 = getelementptr inbounds %struct.node, %struct.node* %12, i32 0, i32 1, !dbg !89
  store %struct.node* %11, %struct.node** %13, align 8, !dbg !90
  %14 = load %struct.node*, %struct.node** %5, align 8, !dbg !91
  ret %struct.node* %14, !dbg !92
}

attributes #0 = { noinline nounwind optnone "frame-pointer"="all" "min-legal-vector-width"="0" "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="mips64r2" "target-features"="+mips64r2,-noabicalls" }
attributes #1 = { nofree nosync nounwind readnone speculatable willreturn }
attributes #2 = { nobuiltin "no-builtins" }
attributes #3 = { nounwind }

!llvm.dbg.cu = !{!2}
!llvm.module.flags = !{!12, !13, !14, !15, !16}
!llvm.ident = !{!17}

!0 = !DIGlobalVariableExpression(var: !1, expr: !DIExpression())
!1 = distinct !DIGlobalVariable(name: "arena", scope: !2, file: !3, line: 7, type: !9, isLocal: true, isDefinition: true)
!2 = distinct !DICompileUnit(language: DW_LANG_C99, file: !3, producer: "Debian clang version 13.0.1-11+b2", isOptimized: false, runtimeVersion: 0, emissionKind: FullDebug, enums: !4, globals: !5, splitDebugInlining: false, nameTableKind: None)
!3 = !DIFile(filename: "list.c", directory: ".")
!4 = !{}
!5 = !{!0, !6}
!6 = !DIGlobalVariableExpression(var: !7, expr: !DIExpression())
!7 = distinct !DIGlobalVariable(name: "used", scope: !2, file: !3, line: 7, type: !8, isLocal: true, isDefinition: true)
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
!18 = distinct !DISubprogram(name: "malloc", scope: !3, file: !3, line: 9, type: !19, scopeLine: 10, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !4)
!19 = !DISubroutineType(types: !20)
!20 = !{!21, !22}
!21 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: null, size: 64)
!22 = !DIBasicType(name: "long unsigned int", size: 64, encoding: DW_ATE_unsigned)
!23 = !DILocalVariable(name: "size", arg: 1, scope: !18, file: !3, line: 9, type: !22)
!24 = !DILocation(line: 9, column: 28, scope: !18)
!25 = !DILocalVariable(name: "block", scope: !18, file: !3, line: 11, type: !26)
!26 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !8, size: 64)
!27 = !DILocation(line: 11, column: 11, scope: !18)
!28 = !DILocation(line: 11, column: 26, scope: !18)
!29 = !DILocation(line: 11, column: 20, scope: !18)
!30 = !DILocation(line: 12, column: 14, scope: !18)
!31 = !DILocation(line: 12, column: 19, scope: !18)
!32 = !DILocation(line: 12, column: 24, scope: !18)
!33 = !DILocation(line: 12, column: 10, scope: !18)
!34 = !DILocation(line: 13, column: 12, scope: !18)
!35 = !DILocation(line: 13, column: 5, scope: !18)
!36 = distinct !DISubprogram(name: "free", scope: !3, file: !3, line: 16, type: !37, scopeLine: 17, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !4)
!37 = !DISubroutineType(types: !38)
!38 = !{null, !21}
!39 = !DILocalVariable(name: "block", arg: 1, scope: !36, file: !3, line: 16, type: !21)
!40 = !DILocation(line: 16, column: 17, scope: !36)
!41 = !DILocation(line: 18, column: 1, scope: !36)
!42 = distinct !DISubprogram(name: "main", scope: !3, file: !3, line: 28, type: !43, scopeLine: 29, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !4)
!43 = !DISubroutineType(types: !44)
!44 = !{!45}
!45 = !DIBasicType(name: "int", size: 32, encoding: DW_ATE_signed)
!46 = !DILocalVariable(name: "list", scope: !42, file: !3, line: 30, type: !47)
!47 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !48, size: 64)
!48 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "node", file: !3, line: 2, size: 128, elements: !49)
!49 = !{!50, !51}
!50 = !DIDerivedType(tag: DW_TAG_member, name: "value", scope: !48, file: !3, line: 3, baseType: !8, size: 64)
!51 = !DIDerivedType(tag: DW_TAG_member, name: "next", scope: !48, file: !3, line: 4, baseType: !47, size: 64, offset: 64)
!52 = !DILocation(line: 30, column: 18, scope: !42)
!53 = !DILocation(line: 30, column: 30, scope: !42)
!54 = !DILocation(line: 30, column: 25, scope: !42)
!55 = !DILocation(line: 31, column: 5, scope: !42)
!56 = !DILocation(line: 31, column: 12, scope: !42)
!57 = !DILocation(line: 32, column: 45, scope: !58)
!58 = distinct !DILexicalBlock(scope: !42, file: !3, line: 31, column: 18)
!59 = !DILocation(line: 32, column: 51, scope: !58)
!60 = !DILocation(line: 32, column: 9, scope: !58)
!61 = !{i64 589}
!62 = !DILocation(line: 33, column: 9, scope: !58)
!63 = !{i64 648}
!64 = !DILocation(line: 34, column: 14, scope: !58)
!65 = !DILocation(line: 34, column: 9, scope: !58)
!66 = !DILocation(line: 35, column: 16, scope: !58)
!67 = !DILocation(line: 35, column: 22, scope: !58)
!68 = !DILocation(line: 35, column: 14, scope: !58)
!69 = distinct !{!69, !55, !70, !71}
!70 = !DILocation(line: 36, column: 5, scope: !42)
!71 = !{!"llvm.loop.mustprogress"}
!72 = !DILocation(line: 37, column: 5, scope: !42)
!73 = distinct !DISubprogram(name: "push", scope: !3, file: !3, line: 20, type: !74, scopeLine: 21, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition, unit: !2, retainedNodes: !4)
!74 = !DISubroutineType(types: !75)
!75 = !{!47, !47, !8}
!76 = !DILocalVariable(name: "list", arg: 1, scope: !73, file: !3, line: 20, type: !47)
!77 = !DILocation(line: 20, column: 39, scope: !73)
!78 = !DILocalVariable(name: "value", arg: 2, scope: !73, file: !3, line: 20, type: !8)
!79 = !DILocation(line: 20, column: 50, scope: !73)
!80 = !DILocalVariable(name: "node", scope: !73, file: !3, line: 22, type: !47)
!81 = !DILocation(line: 22, column: 18, scope: !73)
!82 = !DILocation(line: 22, column: 25, scope: !73)
!83 = !DILocation(line: 23, column: 19, scope: !73)
!84 = !DILocation(line: 23, column: 5, scope: !73)
!85 = !DILocation(line: 23, column: 11, scope: !73)
!86 = !DILocation(line: 23, column: 17, scope: !73)
!87 = !DILocation(line: 24, column: 18, scope: !73)
!88 = !DILocation(line: 24, column: 5, scope: !73)
!89 = !DILocation(line: 24, column: 11, scope: !73)
!90 = !DILocation(line: 24, column: 16, scope: !73)
!91 = !DILocation(line: 25, column: 12, scope: !73)
!92 = !DILocation(line: 25, column: 5, scope: !73)
